import { directionColumn } from '../../direction';
import { HEADINGS, headsEdges, headsVariants } from '../../headings';
import { leave } from '../../leftovers';
import { isCount, isNumber, UNWEIGHTED } from '../../numbers';
import { quote } from '../../ReadError';
import type { Option, Remarks } from '../../Remarks';
import type { Role } from '../../roles';
import { filledCells, textOf, widthOf, type TableRow } from '../../rows/TableRow';
import { range, SAMPLE_SIZE, shareOf } from '../../sample';
import { isPair } from './typedEdge';

/** Which cell of a row holds what; −1 where there is no such column. */
export interface Columns {
  /** Without a `to` column, this one holds both ends: `1–2`. */
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  readonly direction: number;
  /** Other columns of numbers. */
  readonly spare: readonly number[];
  /** Cells past this many are no part of the table. */
  readonly width: number;
  readonly headings: readonly string[];
  /** The headings say where the ends are. */
  readonly named: boolean;
  /** Each variant of a coursework has its column of weights. */
  readonly variants: boolean;
  /** Every column is named, and none holds a weight. */
  readonly unweighted: boolean;
  /** Typed lines are cut at every space, as their words stand in columns. */
  readonly aligned: boolean;
}

const MOST_COLUMNS = 100;
const EDGE_WIDTH = 3;

/** The dash of `1 – 2 4` is no column. */
export const isSign = (cell = ''): boolean => /^[-–—<>→←↔:=]+$/.test(cell);

/** Under an empty corner the same numbers head a matrix, whose rows do not start with pairs. */
function hasVariants(header: TableRow, sample: readonly TableRow[]): boolean {
  const cells = filledCells(header);
  const hasPairs = shareOf(sample, (row) => row.cells.slice(0, 2).some(isPair)) > 0.5;
  return headsVariants(cells) && (hasPairs || cells.some((cell) => HEADINGS.to.test(cell)));
}

/** Whether the first row only names the columns: it has no number, and no vertex of a later row. */
export function isHeader(first: TableRow, sample: readonly TableRow[]): boolean {
  const cells = filledCells(first);
  if (hasVariants(first, sample)) return true;
  if (cells.length < 2 || cells.some(isNumber)) return false;
  if (cells.some((cell) => HEADINGS.weight.test(cell))) return true;
  const isTwoNumbers = (row: TableRow): boolean =>
    widthOf(row) === 2 && filledCells(row).every(isNumber);
  if (sample.length > 1 && sample.every(isTwoNumbers)) return true;
  const names = new Set(cells.slice(0, 2));
  return cells.length > 2 && !sample.some((row) => row.cells.some((cell) => names.has(cell)));
}

export function columnsOf(header: TableRow | null, sample: readonly TableRow[]): Columns {
  const inLine =
    header?.typed === undefined ||
    sample.every(({ cells }) => cells.length === header.cells.length && !isSign(cells[1]));
  const headings = header && inLine ? filledCells(header).slice(0, MOST_COLUMNS) : [];
  const find = (heading: RegExp): number => headings.findIndex((cell) => heading.test(cell));
  const [from, to] = [find(HEADINGS.from), find(HEADINGS.to)];
  const named = from >= 0 && to >= 0;
  const others = range(headings.length || EDGE_WIDTH + 1).filter((at) =>
    named ? at !== from && at !== to : at > 0,
  );
  const way = directionColumn(others, headings, sample);
  const ends = named ? { from, to } : endsByPosition(sample, way);
  const direction = way === ends.from || way === ends.to ? -1 : way;
  const last = Math.max(ends.from, ends.to);
  const next = last + (direction === last + 1 ? 2 : 1);

  // With no headings, numbers are a column only where every row has them.
  const isLikeFirst = (row: TableRow): boolean =>
    widthOf(row) === widthOf(sample[0]) && (row.typed === undefined || row.cells.every(isNumber));
  const isEven = sample.length > 1 && sample.every(isLikeFirst);
  const width = Math.min(headings.length || (isEven ? widthOf(sample[0]) : 0), MOST_COLUMNS);
  const isSerial = (at: number): boolean => HEADINGS.serial.test(headings[at]);
  const isTaken = (at: number): boolean =>
    [from, to, direction].some((own) => headings[own] === headings[at]);
  const numeric = range(width)
    .filter((at) => (named ? !isTaken(at) && !isSerial(at) : at >= next && at !== direction))
    .filter((at) => shareOf(sample, ({ cells }) => isNumber(cells[at])) >= 0.5);
  const headed = find(HEADINGS.weight);
  const unheaded = numeric.at(0) ?? Math.max(next, width);
  const weight = named ? (headed >= 0 ? headed : unheaded) : Math.max(next, headed);
  const spare = numeric.filter((at) => at !== weight);
  const isNoWeight = (cell: string, at: number): boolean =>
    !cell || at === from || at === to || (at < weight && (isSerial(at) || !/\d/.test(cell)));
  return {
    ...ends,
    weight,
    direction,
    spare,
    width: Math.max(weight + 1, direction + 1, headings.length, ...spare.map((at) => at + 1)),
    headings,
    named,
    variants: header !== null && hasVariants(header, sample),
    unweighted:
      named && weight >= headings.length && sample.every((row) => row.cells.every(isNoWeight)),
    aligned: named || ends.from === 1 || spare.length > 0 || direction > next,
  };
}

/** Perhaps a row number; then the ends, in one cell or two. */
function endsByPosition(
  sample: readonly TableRow[],
  direction: number,
): Pick<Columns, 'from' | 'to'> {
  const pairsAt = (column: number): boolean => {
    const weight = column + (direction === column + 1 ? 2 : 1);
    return (
      shareOf(sample, ({ cells }) => isPair(cells[column] ?? '') && isNumber(cells[weight])) > 0.5
    );
  };
  const numbers = sample.map(({ cells }) => cells[0].replace(/[.)]$/, ''));
  // A sample skips the middle of a long list, so the numbers may jump once.
  const jumps = numbers.filter(
    (number, at) => at > 0 && Number(number) !== Number(numbers[at - 1]) + 1,
  );
  const counting =
    numbers.every(isCount) &&
    !sample.some(({ cells }) => isSign(cells[1])) &&
    Number(numbers[0]) <= 1 &&
    jumps.length <= Number(sample.length === SAMPLE_SIZE);
  const from = Number(
    counting && (pairsAt(1) || shareOf(sample, ({ cells }) => isNumber(cells[3])) > 0.7),
  );
  return { from, to: pairsAt(from) ? -1 : from + 1 };
}

/** Lets the reader say which column is the weight, and tells what else was assumed. */
export function settleColumns(
  columns: Columns,
  header: TableRow | null,
  remarks: Remarks,
): Columns {
  const { headings, named, variants, spare, from, to, direction } = columns;
  const titleOf = (at: number): string => (headings[at] ? quote(headings[at]) : `№ ${at + 1}`);
  const candidates = [columns.weight, ...spare];
  const either = `Вагою ребра може бути і стовпець ${titleOf(columns.weight)}, і стовпець ${titleOf(spare[0])}.`;
  const chosen = remarks.choose({
    id: 'weight',
    label: 'Вага ребра',
    options: candidates.map((at): Option => [
      `#${at + 1}`,
      variants ? `Варіант ${headings[at].replace(/\D/g, '')}` : `Стовпець ${titleOf(at)}`,
      headings[at],
    ]),
    doubt: variants
      ? 'Тут є ваги для кількох варіантів. Який ваш?'
      : spare.length > 0
        ? either
        : null,
  });
  const weight = Number(chosen.slice(1)) - 1;

  if (header && !named && !variants && !headsEdges(headings)) {
    const note = `Рядок ${header.line} прочитано як заголовки стовпців: ${quote(textOf(header))}.`;
    remarks.note('header', note);
  }
  if (columns.unweighted) remarks.note('unweighted', UNWEIGHTED);
  if (!named && from === 1) remarks.note('numbered', 'Перший стовпець прочитано як номери рядків.');
  const unused = headings.filter(
    (heading, at) =>
      !HEADINGS.serial.test(heading) && ![from, to, direction, ...candidates].includes(at),
  );
  if (header && unused.length > 0) {
    leave({ kind: 'column', line: header.line, text: unused.join(', ') }, remarks);
  }
  return { ...columns, weight };
}

export function roleOf(column: number, { from, to, weight, direction, headings }: Columns): Role {
  if (column === from || column === to) return 'vertex';
  if (column === weight) return 'weight';
  const isSerial =
    column < headings.length ? HEADINGS.serial.test(headings[column]) : column < from;
  return column === direction || isSerial ? 'heading' : null;
}
