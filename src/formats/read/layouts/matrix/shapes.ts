import { likenessKey } from '../../../../networks/names';
import { counted } from '../../../../text/plural';
import { LARGEST_MATRIX } from '../../../limits';
import { numberIn } from '../../numbers';
import { quote, ReadError, tooLarge } from '../../ReadError';
import type { Remarks } from '../../Remarks';
import { filledCells, type TableRow } from '../../rows/plainText';

/** A square of cells with a name for each row; column i is the vertex of row i. */
export interface Matrix {
  readonly names: readonly string[];
  readonly rows: readonly TableRow[];
}

const NO_ROAD = /^([-–—−]*|\+?(∞|inf|infinity|oo)|[xх×*]|н\/д|n\/a|nan|null|none)$/i;
const CELLS = ['клітинка', 'клітинки', 'клітинок'] as const;

/** A sign for "no road" that is not a number. */
export function isBlank(cell: string): boolean {
  return NO_ROAD.test(cell);
}

export function isValue(cell: string): boolean {
  return isBlank(cell) || numberIn(cell) !== null;
}

/** What a diagonal holds. */
export function isNothing(cell = ''): boolean {
  return isBlank(cell) || [0, -1, 999].includes(numberIn(cell) ?? 1);
}

const numbered = (count: number): string[] =>
  Array.from({ length: count }, (_, at) => String(at + 1));
const countsFromOne = (cells: readonly string[]): boolean =>
  cells.every((cell, at) => cell === String(at + 1));
const withoutFirstCell = (row: TableRow): TableRow => ({ ...row, cells: row.cells.slice(1) });

/** The rows as a weight matrix, or null if they are not meant as one. */
export function matrixIn(rows: readonly TableRow[], remarks: Remarks): Matrix | null {
  if (Math.min(rows.length, filledCells(rows[0]).length) > LARGEST_MATRIX + 1) {
    throw tooLarge('matrix', rows[0].line);
  }
  const matrix =
    namedTwice(rows, remarks) ?? namedOnTop(rows) ?? namedAtLeft(rows) ?? unnamed(rows, remarks);
  return matrix && { names: matrix.names, rows: squared(matrix) };
}

function namedTwice([header, ...body]: readonly TableRow[], remarks: Remarks): Matrix | null {
  const heads = filledCells(header);
  const labels = body.map(({ cells }) => cells[0]);
  const corner = heads[0] === '' && heads.length > 2;
  const keys = new Set(labels.map(likenessKey));
  const names = corner ? heads.slice(1) : heads.slice(-labels.length);
  const matching =
    labels.length > 1 &&
    keys.size === labels.length &&
    names.length === labels.length &&
    names.every((name) => keys.has(likenessKey(name)));
  if (!corner) {
    if (!matching || new Set(names).size < names.length) return null;
    // A few edges can match by chance, but not with an empty diagonal as well.
    const diagonal = body.map(({ cells }) => cells[1 + names.indexOf(cells[0])]);
    const square = body[0].cells.length > names.length;
    if (names.length <= 3 && !(square && diagonal.every((cell) => isNothing(cell)))) return null;
    if (heads.every(isValue) && heads.length > labels.length) {
      // 0 1 2 3 down the side and across the top: names, or the distances from vertex 1.
      if (heads.length > labels.length + 1 || numberIn(heads[0]) !== 0 || !countsFromOne(names)) {
        return null;
      }
      if (!firstRowIsNames(false, remarks)) return null;
    } else if (!body.every(({ cells }) => isValue(cells[1] ?? ''))) return null;
  } else if (!matching) {
    const half = halfTable(names, body);
    if (half) return half;
    // An empty corner may also be an empty diagonal cell, or the index column of an edge list.
    if (heads.every(isValue) && !countsFromOne(names)) return null;
    if (!names.some((name) => keys.has(likenessKey(name)))) return null;
    throw mismatch(header, names, body);
  }
  const byName = new Map(body.map((row) => [likenessKey(row.cells[0]), withoutFirstCell(row)]));
  const ordered = names.every((name, at) => name === labels[at]);
  return {
    names,
    rows: ordered
      ? body.map(withoutFirstCell)
      : names.flatMap((name) => byName.get(likenessKey(name)) ?? []),
  };
}

/** A triangle, as in a road atlas: the first vertex lacks its row or column, and the last may lack the other. */
function halfTable(heads: readonly string[], body: readonly TableRow[]): Matrix | null {
  const labels = body.map(({ cells }) => cells[0]);
  const shifted = (earlier: readonly string[], later: readonly string[]): boolean =>
    later.length > 1 &&
    [0, 1].includes(later.length + 1 - earlier.length) &&
    earlier.slice(1).every((name, at) => name === later[at]);
  const names = shifted(heads, labels)
    ? [heads[0], ...labels]
    : shifted(labels, heads) && [labels[0], ...heads];
  if (
    !names ||
    new Set(names).size < names.length ||
    body.some((row) => filledCells(row).length > heads.length + 1)
  ) {
    return null;
  }
  const columns = new Map(heads.map((head, at) => [head, at + 1]));
  const byName = new Map(body.map((row) => [row.cells[0], row]));
  const rows = names.map((name) => {
    const { line, cells } = byName.get(name) ?? { line: body[0].line, cells: [] };
    return { line, cells: names.map((column) => cells[columns.get(column) ?? -1] ?? '') };
  });
  // A full square with a row or a column lost is a mistake, and not a triangle.
  const twice = rows.some(({ cells }, i) =>
    cells.some((cell, j) => i < j && !isNothing(cell) && !isNothing(rows[j].cells[i])),
  );
  return twice || !rows.every(({ cells }, at) => isNothing(cells[at])) ? null : { names, rows };
}

function firstRowIsNames(likely: boolean, remarks: Remarks): boolean {
  const options = [
    ['weights', 'Це ваги'],
    ['names', 'Це номери вершин'],
  ] as const;
  const text = 'Перший рядок і перший стовпець схожі і на ваги, і на номери вершин.';
  return remarks.ask('first-row', text, likely ? options.toReversed() : options) === 'names';
}

/** A matrix with no names and an empty diagonal: its empty rows and margins are part of it. */
export function sparseMatrix(all: readonly TableRow[], remarks: Remarks): Matrix | null {
  const rows = all.filter(({ cells }) => cells.length > 1 || cells[0]);
  const square = rows.every(
    ({ cells }, at) => cells.length === rows.length && cells[at] === '' && cells.every(isValue),
  );
  if (!square || !rows.some(({ cells }) => cells.some(Boolean))) return null;

  // With numbers for names, the empty first cell is a corner and not a diagonal.
  const heads = rows[0].cells.slice(1).map(numberIn);
  const mirrored = heads.every(
    (head, at) => head !== null && head === numberIn(rows[at + 1].cells[0]),
  );
  const consecutive = heads.every((head, at) => head === (heads[0] === 0 ? at : at + 1));
  if (
    mirrored &&
    heads.length > 1 &&
    new Set(heads).size === heads.length &&
    firstRowIsNames(consecutive, remarks)
  ) {
    return null;
  }
  return { names: numbered(rows.length), rows };
}

function mismatch(
  header: TableRow,
  names: readonly string[],
  body: readonly TableRow[],
): ReadError {
  const unused = new Set(names.map(likenessKey));
  const stray = body.find(({ cells }) => !unused.delete(likenessKey(cells[0])));
  if (stray) {
    return new ReadError(
      'ragged-matrix',
      stray.line,
      `для вершини ${quote(stray.cells[0])} немає стовпця, або її рядок повторено.`,
    );
  }
  const lacking = names.find((name) => unused.has(likenessKey(name))) ?? names[0];
  return new ReadError(
    'ragged-matrix',
    header.line,
    `для вершини ${quote(lacking)} немає рядка, або її стовпець повторено.`,
  );
}

function namedOnTop([header, ...body]: readonly TableRow[]): Matrix | null {
  const names = filledCells(header);
  const fits =
    names.length === body.length &&
    body.length > 1 &&
    body.every(({ cells }, at) => cells.every(isValue) && isNothing(cells[at]));
  return fits && (countsFromOne(names) || !names.every(isValue)) ? { names, rows: body } : null;
}

function namedAtLeft(rows: readonly TableRow[]): Matrix | null {
  const names = rows.map(({ cells }) => cells[0]);
  const body = rows.map(withoutFirstCell);
  const fits =
    rows.length > 1 &&
    body.every(
      ({ cells }, at) =>
        cells.length === rows.length && cells.every(isValue) && isNothing(cells[at]),
    );
  return fits && (countsFromOne(names) || !names.every(isValue)) ? { names, rows: body } : null;
}

function unnamed(rows: readonly TableRow[], remarks: Remarks): Matrix | null {
  const n = rows.length;
  const first = rows[0].cells;
  const widths = rows.map((row) => filledCells(row).length);
  const hollow = rows.every(({ cells }, at) => isNothing(cells[at]));
  // `1 - 2 - 4` is a typed edge, though each of its parts could be a matrix cell.
  const typedEdges =
    rows.every(({ typed }) => /^[^-–— ]+ [-–—] [^-–— ]+( [-–—])? [^-–— ]+$/.test(typed ?? '')) &&
    !(hollow && first.length === n);
  // One spoilt cell in a long row should be reported as such.
  const spoilt = first.filter((cell) => !isValue(cell)).length;
  if (spoilt > Number(first.length === n && n > 3 && isValue(first[0])) || typedEdges) return null;
  const matrix = { names: numbered(n), rows };

  if (
    n === 3 &&
    widths.every((width) => width === 3) &&
    rows.every(({ cells }) => cells.every((cell) => numberIn(cell) !== null))
  ) {
    const options = [
      ['matrix', 'Матриця ваг 3 × 3'],
      ['edges', 'Три ребра: звідки, куди, вага'],
    ] as const;
    const reading = remarks.ask(
      'shape',
      'Три рядки по три числа — це або матриця, або список ребер.',
      hollow ? options : options.toReversed(),
    );
    return reading === 'matrix' ? matrix : null;
  }
  if (n > 1 && hollow && (first.length === n || widths.reduce((a, b) => Math.max(a, b)) === n)) {
    return matrix;
  }
  const numberedEdges =
    widths.every((width) => width === 4) && countsFromOne(rows.map(({ cells }) => cells[0]));
  if (widths[0] <= 3 || numberedEdges || !isNothing(first[0])) return null;
  if (first.length === n || widths[0] === n) return matrix;
  const width = first.length;
  throw new ReadError(
    'ragged-matrix',
    rows[Math.min(width, n - 1)].line,
    `матриця має бути квадратною, а в ній стовпців — ${width}, рядків — ${n}.`,
  );
}

/** The lower half with its diagonal, typed without the cells to the right. */
function isTriangle(widths: readonly number[]): boolean {
  return widths.every((width, at) => width === at + 1);
}

/** Every row with exactly n cells. A short row is refused: its cells may have shifted. */
function squared({ names, rows }: Matrix): TableRow[] {
  const n = names.length;
  const lower = isTriangle(rows.map((row) => filledCells(row).length));
  return rows.map((row, at) => {
    const filled = filledCells(row).length;
    // Copying often trims the empty cells at the very end.
    const trimmed = row.typed === undefined && (filled === 0 || at === n - 1);
    if (filled > n || (row.cells.length < n && !lower && !trimmed)) {
      const count = filled > n ? filled : row.cells.length;
      throw new ReadError(
        'ragged-matrix',
        row.line,
        `у рядку матриці ${counted(count, CELLS)}, а має бути ${n}.`,
      );
    }
    return { ...row, cells: names.map((_, column) => row.cells[column] ?? '') };
  });
}
