// What can be told from one table.
import { lightestUnchecked, type Row, type Table } from '../../algorithm';

export function sameEntries(a: Row, b: Row): boolean {
  return a.weight === b.weight && a.predecessor === b.predecessor;
}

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
