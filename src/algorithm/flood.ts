import { positionOf, type Edge } from './graph';
import type { Relief } from './relief';
import { unscaled } from './steps';
import { tableAfter, type Table } from './table';

/** A vertex with the weight that it has so far. */
export interface Height {
  readonly vertex: string;
  readonly weight: number;
}

/** The run seen as water that rises from the source. */
export interface Flood {
  readonly level: number;
  /** The table once every step at or below the level is done. */
  readonly table: Table;
  /** The vertices at or below the level, in the order in which the run takes them. */
  readonly under: readonly Height[];
  /** The others that a route has reached, lowest first. Their weights may still fall. */
  readonly shore: readonly Height[];
}

export function floodAt(relief: Relief, level: number): Flood {
  const { graph, run, order, stepCount } = relief;
  let step = 0;
  while (step < stepCount && unscaled(graph, run.weight[order[step]]) <= level) step++;
  const table = tableAfter(relief, step);

  // The run stops short of its last vertices. Their weights are final, and they come after the rest.
  const turnOf = ({ vertex }: Height): number =>
    run.checkedAt[positionOf(graph, vertex)] || stepCount + 1;
  const reached = table
    .flatMap(({ vertex, weight }) => (weight === null ? [] : [{ vertex, weight }]))
    .sort((a, b) => a.weight - b.weight);
  return {
    level,
    table,
    under: reached.filter(({ weight }) => weight <= level).sort((a, b) => turnOf(a) - turnOf(b)),
    shore: reached.filter(({ weight }) => weight > level),
  };
}

/** The distance from the source to each end of an edge; infinite for an end that is no way in. */
function entrancesOf({ graph, run }: Relief, { from, to, oneWay }: Edge): [number, number] {
  const weightOf = (vertex: string): number =>
    unscaled(graph, run.weight[positionOf(graph, vertex)]);
  return [weightOf(from), oneWay ? Infinity : weightOf(to)];
}

/** The distance from the source to the point at share `u` of the way along an edge of the graph. */
export function heightAlong(relief: Relief, edge: Edge): (u: number) => number {
  const [start, end] = entrancesOf(relief, edge);
  return (u) => Math.min(start + u * edge.weight, end + (1 - u) * edge.weight);
}

/** The stretch of an edge that is above the level, as shares of the way along; null for none. */
export function dryStretch(relief: Relief, edge: Edge, level: number): [number, number] | null {
  const entrances = entrancesOf(relief, edge);
  if (edge.weight === 0) return entrances.some((height) => height <= level) ? null : [0, 1];
  const [ahead, back] = entrances.map((height) => Math.max(0, (level - height) / edge.weight));
  // The margin is for a level that is the very sum at which the edge ends.
  return ahead + back >= 1 - 1e-9 ? null : [ahead, 1 - back];
}
