import type { Edge, Row } from '../../../algorithm';
import { isClosed } from '../../../networks/edits/closure';
import type { Marks } from '../../../networks/picture/marks';

export type VertexState = 'plain' | 'unreached' | 'weighted' | 'settled' | 'checked';
export type RoadState = 'plain' | 'provisional' | 'final' | 'active' | 'rival' | 'wrong' | 'closed';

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
  return targets?.includes(name) || route?.includes(name) ? 'target' : undefined;
}

export function roadState(
  edge: Edge,
  rows: ReadonlyMap<string, Row>,
  marks: Marks,
  finished: boolean,
): RoadState {
  const { from, to, oneWay } = edge;
  if (marks.lit?.includes(edge)) return 'active';
  if (marks.closed && isClosed({ from, to }, marks.closed)) return 'closed';
  const either = (holds: (a: string, b: string) => boolean | undefined): boolean | undefined =>
    holds(from, to) || (!oneWay && holds(to, from));
  const along = (stops?: readonly string[]): boolean | undefined =>
    stops && either((a, b) => stops.some((stop, at) => stop === a && stops[at + 1] === b));
  if (along(marks.route) || either((a, b) => a === marks.current && marks.targets?.includes(b))) {
    return 'active';
  }
  if (along(marks.wrong)) return 'wrong';
  if (marks.alternatives?.some(along)) return 'final';
  if (!either((a, b) => rows.get(b)?.predecessor === a)) {
    return marks.rivals?.some(along) ? 'rival' : 'plain';
  }
  const isFinal = (name: string): boolean | undefined =>
    rows.get(name)?.checked || marks.settled?.includes(name);
  return finished || either((a, b) => rows.get(b)?.predecessor === a && isFinal(b))
    ? 'final'
    : 'provisional';
}
