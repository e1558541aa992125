import { counted } from '../../../../text/plural';
import { ReadError } from '../../ReadError';
import { widthOf, type TableRow } from '../../rows/TableRow';
import { shareOf } from '../../sample';
import type { Shape } from './Grid';

const CELLS = ['клітинка', 'клітинки', 'клітинок'] as const;
/** Rows no wider than an edge are a matrix only when they make a square. */
const EDGE_WIDTH = 3;

type Square = Omit<Shape, 'headed' | 'naming'>;

/** The rows, less `left` cells of names, as a square with these names or as a triangle of it. */
export function squareOf(
  rows: readonly TableRow[],
  left: number,
  names: readonly string[],
): Square {
  const n = names.length;
  const widths = rows.map((row) => Math.max(0, widthOf(row) - left));
  const isLower = widths.every((width, at) => width === at + 1);
  // Typed without the cells to the left of the diagonal.
  const isUpper =
    n > 2 &&
    widths.every((width, at) => width === n - at && rows[at].cells.length === left + width);
  // A short row is a fault, since its cells may have shifted. Copying may trim the last one, though.
  const fits = ({ cells, typed }: TableRow, at: number): boolean =>
    widths[at] <= n &&
    (cells.length - left >= n ||
      isLower ||
      isUpper ||
      (typed === undefined && (widths[at] === 0 || at === n - 1)));

  const width = widths.reduce((most, own) => Math.max(most, own), 0);
  const sizes = [rows.length, n, Math.max(width, rows.every(fits) ? n : 0)];
  const likeness = Math.min(...sizes) / Math.max(...sizes, 1);
  const isEven = widths.every((own) => own === width);

  function check(): void {
    if (rows.length !== n || (isEven && !fits(rows[0], 0))) {
      const columns = rows.length === n ? width : n;
      const reason = `матриця має бути квадратною, а в ній стовпців — ${columns}, рядків — ${rows.length}. Якщо це список ребер, у ньому не видно, де вершини, а де вага.`;
      throw new ReadError('ragged-matrix', rows[Math.min(columns, rows.length - 1)].line, reason);
    }
    const at = rows.findIndex((row, index) => !fits(row, index));
    if (at < 0) return;
    const count = widths[at] > n ? widths[at] : rows[at].cells.length - left;
    const reason = `у рядку матриці ${counted(Math.max(count, 0), CELLS)}, а має бути ${n}.`;
    throw new ReadError('ragged-matrix', rows[at].line, reason);
  }

  const isFilled = rows.length === n && shareOf(rows, ({ cells }) => cells.length > left) > 0.5;
  const share = isFilled ? shareOf(rows, fits) : 0;
  const listLike = width < EDGE_WIDTH && rows.length > EDGE_WIDTH ? -2 : -0.5;
  return {
    names,
    left,
    square: share >= 0.5 ? share : width > EDGE_WIDTH ? 0.9 * likeness : listLike,
    check,
    cell(i, j) {
      if (isUpper && j < i) return '';
      const own = rows.at(i)?.cells.at(left + (isUpper ? j - i : j));
      return own ?? (i < rows.length && fits(rows[i], i) ? '' : undefined);
    },
    lineOf: (i) => rows[Math.min(i, rows.length - 1)].line,
  };
}
