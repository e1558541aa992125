// What can be told from one table.
import { lightestUnchecked, routeIn, type Route, type Row, type Table } from '../../algorithm';

export function sameEntries(a: Row, b: Row): boolean {
  return a.weight === b.weight && a.predecessor === b.predecessor;
}

export const sameTables = (a: Table, b: Table): boolean =>
  a.every((row, at) => sameEntries(row, b[at]));

/** Equal for equal tables of one graph. */
export const keyOf = (table: Table): string =>
  table.map(({ checked, weight, predecessor }) => `${checked} ${weight} ${predecessor}`).join();

/** Block 7 alone. */
export function withStar(table: Table, vertex: string | undefined): Table {
  return table.map((row) => (row.vertex === vertex ? { ...row, checked: true } : row));
}

/** The checked vertices, and the lightest unchecked ones: no other way to them can be shorter. */
export function finalWeights(table: Table): string[] {
  const lightest = lightestUnchecked(table);
  return table
    .filter((row) => row.checked || lightest.includes(row.vertex))
    .map(({ vertex }) => vertex);
}

/** The route as a student's table gives it; null where its B_k do not lead back to the start. */
export function ownRoute(table: Table, source: string, to: string): Route | null {
  // The reading ends at the start, whatever its own row holds.
  const rows = table.map((row) => (row.vertex === source ? { ...row, predecessor: null } : row));
  const route = routeIn(rows, to);
  return route?.stops[0].vertex === source ? route : null;
}
