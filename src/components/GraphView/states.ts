import type { Edge, Row, Table } from '../../algorithm';
import type { Marks } from '../../networks/marks';

export type VertexState = 'plain' | 'unreached' | 'weighted' | 'checked';
export type RoadState = 'plain' | 'provisional' | 'final' | 'active' | 'wrong';

export function vertexState(row: Row | undefined): VertexState {
  if (!row) return 'plain';
  if (row.checked) return 'checked';
  return row.weight === null ? 'unreached' : 'weighted';
}

export function roadStates(
  table: Table | undefined,
  marks: Marks,
  finished: boolean,
): (edge: Edge) => RoadState {
  const rows = new Map(table?.map((row) => [row.vertex, row]));
  const { current, targets = [], route = [], wrong = [] } = marks;
  return ({ from, to, oneWay }) => {
    const ways = oneWay
      ? [[from, to]]
      : [
          [from, to],
          [to, from],
        ];
    const along = (stops: readonly string[]): boolean =>
      ways.some(([a, b]) => stops.some((stop, at) => stop === a && stops[at + 1] === b));
    if (along(route) || ways.some(([a, b]) => a === current && targets.includes(b)))
      return 'active';
    if (along(wrong)) return 'wrong';
    const reached = ways.find(([a, b]) => rows.get(b)?.predecessor === a);
    if (!reached) return 'plain';
    return finished || rows.get(reached[1])?.checked ? 'final' : 'provisional';
  };
}
