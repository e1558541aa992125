import type { Edge, Row } from '../../../algorithm';
import { isClosed } from '../../../networks/edits/closure';
import type { Marks } from '../../../networks/picture/marks';

export type VertexState = 'plain' | 'unreached' | 'weighted' | 'settled' | 'checked';
export type RoadState =
  'plain' | 'provisional' | 'final' | 'tried' | 'refused' | 'lit' | 'rival' | 'wrong' | 'closed';

export interface RoadLook {
  readonly state: RoadState;
  /** The end of the edge that a route along it leads to. */
  readonly leads?: 'from' | 'to';
}

export function vertexState(row: Row | undefined, { settled }: Marks): VertexState {
  if (!row) return 'plain';
  if (row.checked) return 'checked';
  if (settled?.includes(row.vertex)) return 'settled';
  return row.weight === null ? 'unreached' : 'weighted';
}

export type VertexMark = 'wrong' | 'current' | 'target' | 'closed';

export function vertexMark(
  name: string,
  { current, targets, route, faulty, closed }: Marks,
): VertexMark | undefined {
  if (closed?.length === 1 && closed[0] === name) return 'closed';
  if (faulty?.includes(name)) return 'wrong';
  if (name === current) return 'current';
  const isGoal = current === undefined && targets?.includes(name);
  return isGoal || route?.includes(name) ? 'target' : undefined;
}

/** An edge is dimmed unless it is marked, or is a route between two vertices in focus. */
export function isDim({ from, to }: Edge, { state }: RoadLook, { focus }: Marks): boolean {
  if (!focus) return false;
  if (state !== 'final' && state !== 'provisional') return state === 'plain';
  return !(focus.includes(from) && focus.includes(to));
}

export function roadLook(
  edge: Edge,
  rows: ReadonlyMap<string, Row>,
  marks: Marks,
  finished: boolean,
): RoadLook {
  const { from, to, oneWay } = edge;
  const { current, targets, sums } = marks;
  /** The end that `goes` leads to, if it goes along this edge. */
  const end = (goes: (a: string, b: string) => unknown): RoadLook['leads'] =>
    goes(from, to) ? 'to' : !oneWay && goes(to, from) ? 'from' : undefined;
  const along = (stops?: readonly string[]): RoadLook['leads'] =>
    stops && end((a, b) => stops.some((stop, at) => stop === a && stops[at + 1] === b));

  if (marks.closed && isClosed({ from, to }, marks.closed)) return { state: 'closed' };
  if (along(marks.route)) return { state: 'lit', leads: along(marks.route) };
  if (along(marks.wrong)) return { state: 'wrong' };
  if (marks.lit?.includes(edge)) return { state: 'lit' };
  const onward = end((a) => a === current);
  if (onward) {
    const sum = sums?.find(({ vertex }) => vertex === edge[onward]);
    if (sum && !sum.open && !sum.lowered) return { state: 'refused' };
    if (targets?.includes(edge[onward])) return { state: 'tried' };
  }
  const alternative = marks.alternatives?.map(along).find(Boolean);
  if (alternative) return { state: 'final', leads: alternative };

  const leads = end((a, b) => rows.get(b)?.predecessor === a);
  if (!leads) return { state: marks.rivals?.some(along) ? 'rival' : 'plain' };
  const isFinal =
    finished || rows.get(edge[leads])?.checked || marks.settled?.includes(edge[leads]);
  return { state: isFinal ? 'final' : 'provisional', leads };
}
