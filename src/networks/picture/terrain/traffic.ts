import { dryStretch, type Relief } from '../../../algorithm';
import { pathAlong, pointOn } from '../curves';
import type { Plan } from '../drawing';
import { snap } from '../geometry';
import type { Point } from '../../network';

/** An SVG path of the stretches of road that lie at or below the level. */
export function coveredRoads(relief: Relief, { roads }: Plan, level: number): string {
  return roads
    .flatMap(({ index, curve }) => {
      const [start, end] = dryStretch(relief, relief.graph.edges[index], level) ?? [1, 1];
      return [start > 0 ? pathAlong(curve, 0, start) : '', end < 1 ? pathAlong(curve, end, 1) : ''];
    })
    .join('');
}

export interface Parcel extends Point {
  /** The same for as long as it travels one road. */
  readonly key: string;
}

/** Where mail has got to once it has gone `level` along every road at once. */
export function parcelsAt(relief: Relief, { roads }: Plan, level: number): Parcel[] {
  return roads.flatMap(({ index, curve }) =>
    (dryStretch(relief, relief.graph.edges[index], level) ?? []).flatMap((u, side) =>
      u > 0 && u < 1 ? [{ key: `${index} ${side}`, ...snap(pointOn(curve, u)) }] : [],
    ),
  );
}
