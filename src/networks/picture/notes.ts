import { pointOn } from './curves';
import { discsOf, spotsAround, type Drawing, type DrawnRoad } from './drawing';
import { cutsBox, isInside, overlap, type Box } from './geometry';
import type { Sum } from './marks';

export interface Note extends Box {
  readonly sum: Sum;
}

const HEIGHT = 19;
const LETTER_WIDTH = 6.6;
/** How far from the edge's middle a note may stand, nearest first. */
const GAPS = [9, 16, 26, 38];

/** The road that a run takes from one vertex to another: of parallel ones, the first. */
export function roadBetween({ roads }: Drawing, a: string, b: string): DrawnRoad | undefined {
  return roads.find(
    ({ edge: { from, to, oneWay } }) =>
      (from === a && to === b) || (!oneWay && from === b && to === a),
  );
}

/**
 * Puts each sum's note beside its edge, off the roads if it can. One that would hide a vertex or a
 * number is left out: the words say it too. `weighted` vertices show their labels.
 */
export function placeNotes(
  drawing: Drawing,
  from: string,
  sums: readonly Sum[],
  weighted: (vertex: string) => boolean,
): Note[] {
  const { vertices, roads, radius, named, bounds } = drawing;
  const taken = [
    ...discsOf(vertices, radius + 1),
    ...vertices
      .filter(({ name, hides }) => hides !== 'label' && (named || weighted(name)))
      .map(labelOf),
    ...roads.filter(({ hidden }) => !hidden).map(labelOf),
  ];
  const isOffRoads = (box: Box): boolean =>
    !roads.some(({ curve }) => cutsBox([curve.start, curve.end], box));

  return sums.flatMap((sum) => {
    const road = roadBetween(drawing, from, sum.vertex);
    if (!road || !sum.note) return [];
    const width = Math.round(LETTER_WIDTH * sum.note.length) + 14;
    const middle = road.hidden ? pointOn(road.curve, 0.5) : road.label;
    const free = GAPS.map((gap) =>
      spotsAround(middle, gap, width, HEIGHT, bounds).filter(
        (box) => isInside(box, bounds) && !taken.some((other) => overlap(box, other)),
      ),
    );
    const box = free.slice(0, 2).flat().find(isOffRoads) ?? free.flat().at(0);
    if (!box) return [];
    taken.push(box);
    return [{ ...box, sum }];
  });
}

const labelOf = ({ label }: { readonly label: Box }): Box => label;
