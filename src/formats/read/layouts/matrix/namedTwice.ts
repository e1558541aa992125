// A matrix with names both on top and at the left, where the two must agree.
import { likenessKey } from '../../../../networks/names';
import { POINTS } from '../../evidence';
import { isBigM, isNothing, isValue } from '../../noRoad';
import { numberIn } from '../../numbers';
import { quote, ReadError } from '../../ReadError';
import { filledCells, widthOfAll, type TableRow } from '../../rows/TableRow';
import { shareOf } from '../../sample';
import type { Shape } from './Grid';
import { isNumbering } from './naming';
import { squareOf } from './square';

/** `left` columns stand before the weights: the names, and perhaps numbers or codes. */
export function namedTwice(header: TableRow, body: readonly TableRow[], left: number): Shape[] {
  const heads = filledCells(header);
  const width = widthOfAll(body);
  // The corner may be missing, and a typed one may have several words.
  const hasCorner =
    heads.length > body.length ||
    heads[0] === '' ||
    !body.some(({ cells }) => cells[0] === heads[0]);
  const corner =
    header.typed === undefined
      ? left * Number(hasCorner)
      : Math.max(0, heads.length - width + left);
  const names = heads.slice(corner);
  if (names.length < 2 || names.length > 2 * body.length + 1 || body.length > 2 * names.length) {
    return [];
  }

  // A second column of numbers is one of weights.
  if (left === 2 && body.every(({ cells }) => isValue(cells[1] ?? ''))) return [];

  const columnOf = finderOf(names);
  const matches = (own: readonly string[]): number => shareOf(own, (label) => columnOf(label) >= 0);
  const [labels] = [0, left - 1]
    .map((column) => body.map(({ cells }) => cells[column] ?? ''))
    .sort((a, b) => matches(b) - matches(a));
  const columns = labels.map(columnOf);
  const matching =
    new Set(columns.filter((column) => column >= 0)).size / Math.max(names.length, labels.length);
  const rowOf = new Map(columns.map((column, at) => [column, body[at]]));
  const ordered = matching === 1 ? names.flatMap((_, column) => rowOf.get(column) ?? []) : body;
  const shape = { ...squareOf(ordered, left, names), headed: true };

  // Columns may be headed by numbers or short forms, in the rows' order.
  if (matching === 0) {
    const naming = labels.some(isValue) ? POINTS.weightsAsNames : POINTS.weakNames;
    return [{ ...shape, names: labels, naming }];
  }
  const trust = trustIn(names, heads.slice(0, corner), shape.cell(0, 0));
  const isChance = matching < 1 && shareOf(names, isValue) > 0.5 && !isNumbering(names);
  const full: Shape = {
    ...shape,
    // Names that match show a matrix even with a row lost.
    square: trust === POINTS.matchingNames ? Math.max(shape.square, matching) : shape.square,
    naming: (isChance ? POINTS.chanceNames : matching * trust) + (left - 1) * POINTS.weakNames,
    check() {
      if (matching < 1) throw mismatch(header, names, body, labels, columns);
      shape.check();
    },
  };
  const mayBeTriangle = left === 1 && matching < 1 && corner > 0 && numberIn(heads[0]) === null;
  return mayBeTriangle ? [full, ...triangleOf(names, labels, body)] : [full];
}

/** Finds a name's place by its exact spelling, or else by a like one; −1 if it has none. */
function finderOf(names: readonly string[]): (name: string) => number {
  const exact = new Map(names.map((name, at) => [name, at]));
  const keyOf = (name: string): number | string => numberIn(name) ?? likenessKey(name);
  const alike = new Map(names.map((name, at) => [keyOf(name), at]));
  return (name) => exact.get(name) ?? alike.get(keyOf(name)) ?? -1;
}

/** Numbers prove little: the first row and column of any symmetric matrix match. */
function trustIn(names: readonly string[], corner: readonly string[], diagonal = ''): number {
  const { matchingNames, matchingNumbers, weakNames, chanceNames } = POINTS;
  if (corner.length > 2 && corner.every(isValue)) return chanceNames;
  if (shareOf(names, (name) => isValue(name) || isBigM(name)) <= 0.5) return matchingNames;
  if (new Set(names).size < names.length) return chanceNames;
  const counting = isNumbering(names);
  if (corner.length === 0 || !corner.every(isValue)) return counting ? matchingNames : 0;
  if (corner[0] !== '') return counting && isNothing(corner[0]) ? weakNames : chanceNames;
  if (diagonal !== '') return matchingNames;
  return counting ? matchingNumbers : weakNames;
}

function mismatch(
  header: TableRow,
  names: readonly string[],
  body: readonly TableRow[],
  labels: readonly string[],
  columns: readonly number[],
): ReadError {
  const stray = columns.findIndex((column, at) => column < 0 || columns.indexOf(column) < at);
  const rowless = names.find((_, at) => !columns.includes(at));
  if (stray < 0) {
    const reason = `для вершини ${quote(rowless ?? '')} немає рядка, або її стовпець повторено.`;
    return new ReadError('ragged-matrix', header.line, reason);
  }
  const fault = columns[stray] < 0 ? 'немає стовпця' : 'це вже другий рядок';
  const hint = rowless ? ` А для стовпця ${quote(rowless)} немає рядка.` : '';
  const reason = `для вершини ${quote(labels[stray])} ${fault}.${hint}`;
  return new ReadError('ragged-matrix', body[stray].line, reason);
}

/** As in a road atlas: the first vertex lacks its row or column, and the last may lack the other. */
function triangleOf(
  heads: readonly string[],
  labels: readonly string[],
  body: readonly TableRow[],
): Shape[] {
  const isShifted = (earlier: readonly string[], later: readonly string[]): boolean =>
    later.length > 1 &&
    [0, 1].includes(later.length + 1 - earlier.length) &&
    earlier.slice(1).every((name, at) => name === later[at]);
  const isLower = isShifted(heads, labels);
  if (!isLower && !isShifted(labels, heads)) return [];
  const names = isLower ? [heads[0], ...labels] : [labels[0], ...heads];
  const rowOf = (i: number): TableRow | undefined => body[isLower ? i - 1 : i];
  const cell = (i: number, j: number): string =>
    (isLower || j > 0 ? rowOf(i)?.cells[isLower ? j + 1 : j] : '') ?? '';

  // A full square with a row or a column lost is a mistake, and not a triangle.
  const isHalf = names.every((_, i) =>
    names.every((_, j) => (isLower ? j < i : j > i) || isNothing(cell(i, j))),
  );
  const isTooWide = widthOfAll(body) > heads.length + 1;
  if (!isHalf || isTooWide || new Set(names).size < names.length) return [];
  const lineOf = (i: number): number => (rowOf(i) ?? body[0]).line;
  const naming = POINTS.matchingNames;
  return [
    { names, cell, lineOf, headed: true, left: 1, square: 1, naming, check: () => undefined },
  ];
}
