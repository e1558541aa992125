// Lists of edges that stand side by side, as the lab's own report prints them.
import { numberIn } from '../../numbers';
import { filledCells, type TableRow } from '../../rows/TableRow';
import { range } from '../../sample';

/** The columns of each list. */
export type Blocks = readonly (readonly number[])[];

const WIDEST_BLOCK = 6;

export function blockOf({ line, cells }: TableRow, columns: readonly number[]): TableRow {
  return { line, cells: columns.map((column) => cells[column] ?? '') };
}

/** A row for each edge. The last list may end sooner. */
export function stacked(rows: readonly TableRow[], blocks: Blocks): TableRow[] {
  return rows.flatMap((row) =>
    blocks.map((columns) => blockOf(row, columns)).filter(({ cells }) => cells.some(Boolean)),
  );
}

/** Where the headings repeat, or else the kinds of cell. Bare numbers show nothing. */
export function blocksIn([first]: readonly TableRow[]): Blocks | null {
  const cells = filledCells(first);
  const kinds = cells.some((cell) => /\d/.test(cell))
    ? cells.map((cell) => cell && (numberIn(cell) === null ? 'word' : 'number'))
    : cells;
  const width = range(WIDEST_BLOCK + 1).find(
    (period) =>
      cells.length > period + 1 &&
      new Set(kinds.slice(0, period)).size > 1 &&
      kinds.every((kind, at) => kind === kinds[at % period]),
  );
  if (!width) return null;
  return range(Math.ceil(cells.length / width)).map((block) =>
    range(width).map((at) => block * width + at),
  );
}
