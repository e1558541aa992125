import type { SheetReading } from '../layouts/layout';
import { offerOf } from '../layouts/matrix';
import { shapeWith } from '../layouts/matrix/shapes';
import { isValue } from '../noRoad';
import { isNumber } from '../numbers';
import { ReadError } from '../ReadError';
import type { Choices } from '../Remarks';
import { MARKS, type Role } from '../roles';
import { widthOf, type TableRow } from '../rows/TableRow';
import { range, shareOf } from '../sample';

const NO_SQUARE =
  'від позначеної клітинки не видно квадратної матриці. Позначте її ліву верхню вагу.';

/** The square of weights from the marked cell, with any names beside it. */
export function markedMatrix(
  all: readonly TableRow[],
  sheet: readonly TableRow[],
  marks: readonly string[],
  choices: Choices,
): SheetReading {
  const [place, corner] = (choices[MARKS.matrix] ?? '').split(' ').map(Number);
  const columns = range(marks.length).filter((at) => marks[at] !== 'skip');
  const [top, first] = [all.indexOf(sheet[place]), columns.indexOf(corner)];
  if (top < 0 || first < 0) throw new ReadError('syntax', null, NO_SQUARE);
  const isWeight = (cell = ''): boolean => isValue(cell) || MARKS.sign(cell) in choices;
  const cellsOf = ({ cells }: TableRow): string[] =>
    columns.filter((column) => column < cells.length).map((column) => cells[column]);
  const above = all.slice(0, top).findLast(widthOf);
  const heads = above ? cellsOf(above) : [];
  const filled = all.slice(top).filter(widthOf).map(cellsOf);
  // The rows' names stand just before the weights. After them, they repeat the names on top.
  const isRight = (at: number): boolean =>
    !isNumber(heads[at]) &&
    heads
      .slice(first, at)
      .every((name) => name && filled.slice(0, at - first).some((own) => own[at] === name));
  const isLeft = Boolean(cellsOf(all[top])[first - 1]);
  const side = isLeft
    ? first - 1
    : range(heads.length + 1).findIndex((at) => at > first + 1 && isRight(at));
  // Only where rows have no names does an empty one stand for a vertex.
  const below = all.slice(top).filter((row) => side < 0 || widthOf(row));
  const weights = below.map((row) => cellsOf(row).slice(first, side > first ? side : undefined));
  const end = weights.findIndex(
    (own) => !isWeight(own[0]) && shareOf(own, (cell) => isWeight(cell)) <= 0.5,
  );
  const height = below.slice(0, end < 0 ? undefined : end).findLastIndex(widthOf) + 1;
  const widths = weights.map((own) => own.findLastIndex((cell) => cell && isWeight(cell)) + 1);
  const width = widths.slice(0, height).reduce((a, b) => Math.max(a, b), 0);

  // Where an empty cell means "no road", the last vertex's whole row or column may be empty.
  const least = Math.min(height, width);
  const hasGaps = range(least || 1).some((i) => range(least || 1).some((j) => !weights[i][j]));
  const mayLackRows = hasGaps && side < 0;
  const most = hasGaps ? Math.max(height, mayLackRows ? width : 0) : least;
  // A typed line of names has no corner to keep it in step with the columns.
  const from = above?.typed === undefined ? first : Math.max(heads.length - most, 0);
  const names = [...heads.slice(from, side > first ? side : undefined), ''];
  const named = names.findIndex((name, at) => !name || names.indexOf(name) < at);
  const header = named >= Math.max(least, 2) ? above : undefined;
  const n = header ? Math.min(named, mayLackRows ? named : height) : most;
  if (n < 2) throw new ReadError('syntax', null, NO_SQUARE);

  const lines = below.slice(0, n);
  const labelOf = (row: TableRow): string[] => (side < 0 ? [] : [cellsOf(row)[side] ?? '']);
  const body = range(n).map((at) => {
    const row = lines.at(at) ?? { line: lines[0].line, cells: [] };
    return { line: row.line, cells: labelOf(row).concat(weights.at(at)?.slice(0, n) ?? []) };
  });
  const cells = [...(side < 0 ? [] : ['']), ...names.slice(0, n)];
  const shape = shapeWith(header && { line: header.line, cells }, body, Number(side >= 0));
  return {
    ...offerOf(shape, body),
    rolesOf(row) {
      const roles: Role[] = [];
      if (row !== header && !lines.includes(row)) return roles;
      const [start, role] = row === header ? [from, 'vertex' as const] : [first, 'weight' as const];
      if (side >= 0) roles[columns[side]] = row === header ? 'heading' : 'vertex';
      for (const column of columns.slice(start, start + n)) roles[column] = role;
      return roles;
    },
  };
}
