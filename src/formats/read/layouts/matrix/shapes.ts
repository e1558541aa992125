import { LARGEST_MATRIX } from '../../../limits';
import { POINTS } from '../../evidence';
import { isValue } from '../../noRoad';
import { filledCells, widthOf, type TableRow } from '../../rows/TableRow';
import { sampleOf } from '../../sample';
import type { Shape } from './Grid';
import { namedTwice } from './namedTwice';
import { namingOf } from './naming';
import { squareOf } from './square';

export function shapesOf(rows: readonly TableRow[]): Shape[] {
  const [header, body] = [rows[0], rows.slice(1)];
  const shapes = [unnamed(rows), namedAtLeft(rows)];
  if (body.length === 0) return shapes;
  return shapes.concat(
    namedOnTop(header, body),
    namedTwice(header, body, 1),
    namedTwice(header, body, 2),
  );
}

/** The shape of a matrix whose names are known to be where they are. */
export function shapeWith(
  header: TableRow | undefined,
  body: readonly TableRow[],
  left: number,
): Shape {
  if (!header) return left > 0 ? namedAtLeft(body) : unnamed(body);
  return (left > 0 && namedTwice(header, body, left).at(0)) || namedOnTop(header, body);
}

function unnamed(rows: readonly TableRow[], naming = 0): Shape {
  return {
    ...squareOf(
      rows,
      0,
      rows.map((_, at) => String(at + 1)),
    ),
    headed: false,
    naming,
  };
}

function namedAtLeft(rows: readonly TableRow[]): Shape {
  const names = rows.map(({ cells }) => cells[0]);
  return { ...squareOf(rows, 1, names), headed: false, naming: namingOf(names) };
}

function namedOnTop(header: TableRow, body: readonly TableRow[]): Shape {
  // numpy writes its header as a comment.
  const names = filledCells(header).map((name, at) => (at === 0 ? name.replace(/^# +/, '') : name));
  // The last row of an upper half is empty, and so is lost.
  const isUpper = body.length === names.length - 1 && body.every(({ cells }) => cells[0] === '');
  const rows = isUpper ? [...body, { line: header.line, cells: [''] }] : body;
  return { ...squareOf(rows, 0, names), headed: true, naming: namingOf(names) };
}

/** For rows with their empty margins. With an empty diagonal, the first or last row of half a matrix is empty too, and may be lost. */
export function sparseShapesOf(rows: readonly TableRow[]): Shape[] {
  const first = rows.findIndex(widthOf);
  const filled = rows.slice(first, rows.findLastIndex(widthOf) + 1);
  if (filled.length > LARGEST_MATRIX + 1 || filled.length === 0) return [];
  const n = filled[0].cells.length;
  const lost = n - filled.length;
  const isTable = filled.every(({ cells, typed }) => cells.length === n && typed === undefined);
  if (!isTable || lost < 0 || lost > Math.max(1, rows.length - filled.length)) return [];
  if (!sampleOf(filled).every(({ cells }) => cells.every(isValue))) return [];

  const empty = { line: filled[0].line, cells: Array<string>(n).fill('') };
  const emptyRows = (count: number): TableRow[] => Array<TableRow>(count).fill(empty);
  return [...new Set([0, Math.min(first, lost), lost])]
    .map((above) => [...emptyRows(above), ...filled, ...emptyRows(lost - above)])
    .filter((square) => square.every(({ cells }, at) => cells[at] === ''))
    .map((square) => unnamed(square, rows.length === n ? POINTS.slight : -POINTS.slight));
}
