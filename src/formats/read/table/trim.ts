// What is left of a table without its margins and without the columns that the reader has struck out.
import { leave } from '../leftovers';
import { numberIn } from '../numbers';
import type { Remarks } from '../Remarks';
import { MARKS, type Role } from '../roles';
import { filledCells, lengthOf, widthOf, withCells, type TableRow } from '../rows/TableRow';
import { range, sampleOf, shareOf } from '../sample';
import { marginsOf, TOTAL, type Margins } from './margins';

export interface Trimmed extends Pick<Margins, 'titleEvidence' | 'source'> {
  readonly rows: readonly TableRow[];
  /** The same with its empty rows and columns. */
  readonly padded: readonly TableRow[];
  /** The roles of a given row's cells, from those of the rows that are left. */
  readonly rolesOf: (row: TableRow, rolesAt: (at: number) => readonly Role[]) => Role[];
}

/** The last column, if it is headed as a total and holds its row's sum; otherwise −1. */
function totalsIn([header, ...body]: readonly TableRow[]): number {
  const column = body.length > 1 ? widthOf(header) - 1 : -1;
  if (column < 3 || !TOTAL.test(header.cells[column])) return -1;
  const isSum = ({ cells }: TableRow): boolean => {
    const [first, ...numbers] = cells.slice(0, column + 1).map((cell) => numberIn(cell) ?? 0);
    const lack = numbers.reduce((rest, number) => rest - number, 2 * (numbers.at(-1) ?? 0));
    // The first cell is a name or a weight.
    return [0, first].some((share) => Math.abs(lack - share) < 1e-6);
  };
  return shareOf(sampleOf(body), isSum) > 0.5 ? column : -1;
}

export function trim(wanted: readonly TableRow[], remarks: Remarks): Trimmed {
  const { choices } = remarks;
  const filled = wanted.filter(widthOf);
  const { skipped, ...margins } = marginsOf(filled, remarks);
  const kept = filled.filter((row) => !skipped.has(row));
  for (const { line, remark } of kept) {
    if (remark) leave({ kind: 'text after weight', line, text: remark }, remarks);
  }

  const margin = kept.reduce(
    (least, row) => Math.min(least, row.cells.findIndex(Boolean)),
    Infinity,
  );
  const width = lengthOf(kept);
  const totals = kept.length > 0 ? totalsIn(kept) : -1;
  const markOf = (column: number): string | undefined =>
    choices[MARKS.column(column)] ?? (column === totals ? 'skip' : undefined);
  if (totals >= 0 && markOf(totals) === 'skip') {
    leave({ kind: 'column', line: kept[0].line, text: filledCells(kept[0])[totals] }, remarks);
  }
  const unstruck = range(width).filter((column) => markOf(column) !== 'skip');
  const columns = unstruck.filter((column) => column >= margin);

  function narrowed(rows: readonly TableRow[], left: readonly number[]): readonly TableRow[] {
    if (left.length === width) return rows;
    return rows.map((row) => {
      const cells = left
        .filter((column) => column < row.cells.length)
        .map((column) => row.cells[column]);
      if (cells.length === row.cells.length) return row;
      return withCells(row, cells.length > 0 ? cells : ['']);
    });
  }

  const shown = kept.filter(({ cells }) => columns.some((column) => cells[column]));
  const unskipped = wanted.filter((row) => !skipped.has(row));
  return {
    ...margins,
    rows: narrowed(shown, columns),
    padded: narrowed(unskipped, unstruck),
    rolesOf(row, rolesAt) {
      if (row === margins.source?.row) return row.cells.map(() => 'heading');
      const at = shown.indexOf(row);
      const roles = at < 0 ? [] : rolesAt(at);
      const given = row.cells.map((): Role => null);
      columns.forEach((column, place) => (given[column] = roles[place] ?? null));
      return given;
    },
  };
}
