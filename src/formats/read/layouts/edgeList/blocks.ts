// Lists of edges that stand side by side, as the lab's own report prints them.
import { isBigM, isBlank } from '../../noRoad';
import { numberIn } from '../../numbers';
import { filledCells, type TableRow } from '../../rows/TableRow';
import { range } from '../../sample';
import { isSign } from './columns';

/** The columns of each list. */
export type Blocks = readonly (readonly number[])[];

const WIDEST_BLOCK = 6;

export function blockOf({ line, cells }: TableRow, columns: readonly number[]): TableRow {
  return { line, cells: columns.map((column) => cells[column] ?? '') };
}

/** A row for each edge. A later list may end sooner, though it shares a column with the first. */
export function stacked(rows: readonly TableRow[], blocks: Blocks): TableRow[] {
  const own = blocks.map((columns, at) =>
    columns.filter((column) => at === 0 || !blocks[0].includes(column)),
  );
  return rows.flatMap((row) =>
    blocks
      .filter((_, at) => own[at].some((column) => row.cells[column]))
      .map((columns) => blockOf(row, columns)),
  );
}

/** Where the headings repeat, or else the kinds of cell. Bare numbers show nothing. */
export function blocksIn(first: TableRow): Blocks | null {
  const cells = filledCells(first);
  // A dash between two ends, or a matrix's «∞», is no name.
  if (cells.some((cell) => cell !== '' && (isSign(cell) || isBlank(cell) || isBigM(cell)))) {
    return null;
  }
  const isRepeat = (cell: string, at: number): boolean =>
    cells.slice(0, Math.min(at, WIDEST_BLOCK)).includes(cell);
  const kinds = cells.some((cell) => /\d/.test(cell))
    ? cells.map((cell) => cell && (numberIn(cell) === null ? 'word' : 'number'))
    : // A heading that stands once, after the lists, belongs to none of them.
      cells.slice(0, cells.findLastIndex(isRepeat) + 1);
  const width = range(WIDEST_BLOCK + 1).find(
    (period) =>
      kinds.length > period + 1 &&
      new Set(kinds.slice(0, period)).size > 1 &&
      kinds.every((kind, at) => kind === kinds[at % period]),
  );
  if (!width) return null;
  return range(Math.ceil(kinds.length / width)).map((block) =>
    range(width).map((at) => block * width + at),
  );
}
