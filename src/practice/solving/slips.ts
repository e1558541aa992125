// Which slips explain a last table. A slip is one row that was written wrongly, or one vertex that
// was checked out of turn; all else follows rightly from the student's own rows.
import {
  neighboursOf,
  roundWeight,
  tableAfter,
  takeStep,
  type Relief,
  type Row,
  type Table,
} from '../../algorithm';
import { keyOf, sameEntries } from './tables';

/** More than this is no longer a slip here and there, and would explain nearly any table. */
export const MOST_SLIPS = 2;

interface Partway {
  readonly table: Table;
  /** The vertices whose rows or turns were slips. */
  readonly slipped: readonly string[];
}

const joined = (some: readonly string[], ...more: string[]): string[] =>
  [...new Set([...some, ...more])].sort();

/** Every smallest set of vertices whose slips give this table. None if there must be too many. */
export function explanationsOf(relief: Relief, given: Table): (readonly string[])[] {
  const sure = given.flatMap((row) => (addsUp(relief, given, row) ? [] : row.vertex));
  for (let most = Math.max(sure.length, 1); most <= MOST_SLIPS; most++) {
    const found = withSlips(relief, given, sure, most);
    if (found.length > 0) return found;
  }
  return [];
}

/** Whether a row's weight is that of the vertex in its B_k and the edge from there, as any step writes it. */
function addsUp(
  { graph, source }: Relief,
  given: Table,
  { vertex, weight, predecessor }: Row,
): boolean {
  if (predecessor === null) return weight === (vertex === source ? 0 : null);
  const base = given[graph.vertices.indexOf(predecessor)].weight ?? Infinity;
  return neighboursOf(graph, predecessor).some(
    (edge) => edge.vertex === vertex && roundWeight(base + edge.edgeWeight) === weight,
  );
}

/** Runs in which a vertex has its given row by the time that it is checked. */
function withSlips(
  relief: Relief,
  given: Table,
  sure: readonly string[],
  most: number,
): (readonly string[])[] {
  const { graph } = relief;
  const found = new Map<string, readonly string[]>();
  let open: Partway[] = [{ table: tableAfter(relief, 0), slipped: joined(sure) }];
  while (open.length > 0) {
    const reached = new Map<string, Partway>();
    for (const { table, slipped } of open) {
      const waiting = table.flatMap((row, at) =>
        row.checked ? [] : { at, ...row, stands: sameEntries(row, given[at]) },
      );
      // A row that is not yet as given may have held anything, so it keeps no vertex waiting.
      const lightest = Math.min(
        ...waiting.map((row) => (row.stands && row.weight !== null ? row.weight : Infinity)),
      );
      const mayStop =
        waiting.length < 2 || (graph.unit && waiting.every((row) => row.weight !== null));
      const all = joined(slipped, ...waiting.flatMap((row) => (row.stands ? [] : row.vertex)));
      if (mayStop && all.length <= most) found.set(all.join(), all);

      for (const { at, vertex, weight, stands } of waiting.length > 1 ? waiting : []) {
        const isDue = stands && (weight ?? Infinity) === lightest;
        const after = isDue ? slipped : joined(slipped, vertex);
        if (after.length > most) continue;
        const next = {
          table: takeStep(graph, table.with(at, { ...given[at], checked: false }), vertex).table,
          slipped: after,
        };
        reached.set(`${next.slipped.join()} ${keyOf(next.table)}`, next);
      }
    }
    open = [...reached.values()];
  }
  return [...found.values()];
}
