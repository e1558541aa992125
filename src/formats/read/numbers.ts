import { MAX_WEIGHT, roundWeight } from '../../algorithm';
import { formatCount, formatNumber } from '../../text/numbers';
import { damageIn } from './excelDamage';
import { quote, ReadError } from './ReadError';
import type { Remarks } from './Remarks';
import { MARKS } from './roles';

const LONGEST_NUMBER = 50;
const UNIT = / ?(км|km|хв|год|грн)\.?$/i;
const PLAIN = /^[-+]?(\d+([.,]\d*)?|[.,]\d+)(e[-+]?\d+)?$/i;
/** 1 020,5 and 1,020.5: the mark between the groups is not the one before the fraction. */
const GROUPED = /^[-+]?[1-9]\d{0,2}([\s'’,.])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;
/** Either a fraction or a thousand. */
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/;
const TIME = /^\d+(:\d\d){1,2}$|^\d+ ?год\.? \d+ ?хв$/;
const ONE_NUMBER = 'Запишіть його одним числом, наприклад у хвилинах чи секундах.';

export const UNWEIGHTED = 'У файлі немає ваг (поля «weight»), тому всім ребрам надано вагу 1.';

function bare(cell: string): string {
  return cell.replace(UNIT, '').replace(/^[−–]/, '-').trim();
}

/** The number in a cell, however it is spelt; null if the cell holds none. */
export function numberIn(cell: string): number | null {
  if (isCount(cell)) return Number(cell);
  if (cell.length > LONGEST_NUMBER) return null;
  const text = bare(cell);
  if (PLAIN.test(text)) return Number(text.replace(',', '.'));
  const [, mark] = GROUPED.exec(text) ?? [];
  return mark ? Number(text.replaceAll(mark, '').replace(',', '.')) : null;
}

export const isNumber = (cell = ''): boolean => numberIn(cell) !== null;

/** A program's 1.125 is a fraction for certain; the extra zero keeps it from looking like 1125. */
export function certainFraction(text: string): string {
  return DOUBTFUL.test(text) ? `${text}0` : text;
}

export function weightIn(cell: string, line: number | null): number {
  if (cell === '') throw new ReadError('missing-weight', line, 'немає ваги ребра.');
  const value = numberIn(cell);
  if (value !== null) return value;
  const fault = TIME.test(cell) ? `це час. ${ONE_NUMBER}` : 'не число.';
  throw new ReadError('bad-weight', line, damageIn(cell) ?? `вага ${quote(cell)} — ${fault}`);
}

export function isCount(cell: string): boolean {
  return /^\d{1,9}$/.test(cell);
}

function decimalMarksIn(cells: Iterable<string>): Set<string> {
  const marks = new Set<string>();
  for (const cell of cells) {
    const [, mark] = /^\d*([.,])\d+$/.exec(bare(cell)) ?? [];
    if (mark && !DOUBTFUL.test(bare(cell))) marks.add(mark);
  }
  return marks;
}

/** Reads one table's weights; null is the reader's sign for "no road". Other cells settle what `1,020` means. */
export function weightReader(
  allCells: () => Iterable<string>,
  remarks: Remarks,
): (cell: string, line: number) => number | null {
  let decimalMarks: ReadonlySet<string> | undefined;
  let unit: string | undefined;

  return (cell, line) => {
    if (remarks.choices[MARKS.sign(cell)]) return null;
    const value = weightIn(cell, line);
    const own = UNIT.exec(cell)?.[1].toLowerCase().replace('km', 'км');
    if (own === 'хв' && !unit) remarks.note('minutes', 'Час прочитано у хвилинах.');
    if (own && own !== (unit ??= own)) {
      const reason = `вагу ${quote(cell)} вказано в інших одиницях, ніж попередні (${unit}).`;
      throw new ReadError('bad-weight', line, reason);
    }
    const text = bare(cell);
    if (!DOUBTFUL.test(text)) return value;
    decimalMarks ??= decimalMarksIn(allCells());
    if (decimalMarks.has(text[text.length - 4])) return value;
    const thousands = Math.round(value * 1000);
    const options = [
      ['fraction', `Дріб ${formatNumber(value)}`],
      ['thousands', `Ціле число ${thousands}`],
    ] as const;
    const doubt = `Рядок ${line}: число ${quote(text)} можна прочитати двояко.`;
    // Where fractions have the other mark, this one most likely divides thousands.
    const likely = decimalMarks.size > 0 ? options.toReversed() : options;
    return remarks.ask('thousands', doubt, likely) === 'thousands' ? thousands : value;
  };
}

/** A weight that the algorithm accepts. `edge` names it in messages. */
export function soundWeight(
  weight: number,
  edge: () => string,
  line: number | null,
  remarks: Remarks,
): number {
  if (weight < 0) {
    const reason = `вага ребра ${edge()} від’ємна (${formatNumber(weight)}), а алгоритм працює лише з невід’ємними.`;
    throw new ReadError('negative-weight', line, reason);
  }
  if (!(weight <= MAX_WEIGHT)) {
    const reason = `вага ребра ${edge()} завелика: межа — ${formatCount(MAX_WEIGHT)}.`;
    throw new ReadError('bad-weight', line, reason);
  }
  const rounded = roundWeight(weight);
  if (rounded !== weight) {
    const note = `Вагу ребра ${edge()} округлено до шести цифр після коми: ${formatNumber(rounded)}.`;
    remarks.note('rounded', note);
  }
  return rounded;
}
