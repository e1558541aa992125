/** A line of a table, from any source. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** The line as typed, when nothing but spaces divides it: names may then span cells. */
  readonly typed?: string;
  /** Words after a typed line's weight, which are no part of its cells. */
  readonly remark?: string;
  /** What its punctuation shows it to be: `1–2: 4` is an edge, and `K: L(6), M(14)` neighbours. */
  readonly kind?: 'edge' | 'neighbours';
}

/** The number of cells, less the empty ones at the end. */
export function widthOf({ cells }: TableRow): number {
  return cells.findLastIndex(Boolean) + 1;
}

export function filledCells(row: TableRow): readonly string[] {
  return row.cells.slice(0, widthOf(row));
}

export function textOf(row: TableRow): string {
  return row.typed ?? row.cells.filter(Boolean).join(' ');
}
