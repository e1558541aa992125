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

/** The number of columns, with the empty ones at the end. */
export function lengthOf(rows: readonly TableRow[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
}

export function widthOfAll(rows: readonly TableRow[]): number {
  return rows.reduce((most, row) => Math.max(most, widthOf(row)), 0);
}

/** As the preview shows them: a remark stands after the cells. */
export function shownCells(row: TableRow): readonly string[] {
  return row.remark ? [...filledCells(row), row.remark] : filledCells(row);
}

export function filledCells(row: TableRow): readonly string[] {
  return row.cells.slice(0, widthOf(row));
}

/** The row with other cells. In a typed line wide gaps keep a cell's words together. */
export function withCells(row: TableRow, cells: readonly string[]): TableRow {
  const words = cells.filter(Boolean).map((cell) => (cell.includes(' ') ? ` ${cell} ` : cell));
  return { ...row, cells, typed: row.typed && words.join(' ').trim() };
}

/** A row for each column. */
export function turned(rows: readonly TableRow[], lineOf: (at: number) => number): TableRow[] {
  return Array.from({ length: widthOfAll(rows) }, (_, column) => ({
    line: lineOf(column),
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));
}

export function textOf(row: TableRow): string {
  return row.typed ?? row.cells.filter(Boolean).join(' ');
}
