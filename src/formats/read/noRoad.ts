// How a matrix says that there is no road.
import { MAX_WEIGHT } from '../../algorithm';
import { EXCESS_WEIGHT } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { listed } from '../../text/plural';
import { numberIn } from './numbers';
import type { Remarks } from './Remarks';
import { MARKS } from './roles';
import { range } from './sample';

const SIGN = /^([-–—−]*|\+?(∞|oo)|[xх×*_.]|н\/д|n\/a|nan|null|nil|none|немає?|нет)$/i;
const IN_A_PROGRAM =
  /^\+?(\w+\.){0,2}((positive_)?inf(ty|inity)?|(\w+_)?max(_?(value|int|size|safe_integer))?|0x[37]f\w{6})$/i;
const LIMITS_OF_TYPES = [2 ** 15 - 1, 2 ** 16 - 1];
/** A round number this many times the longest road is no road. */
const FAR = 5;

/** A sign for "no road" that is not a number. */
export function isBlank(cell: string): boolean {
  return SIGN.test(cell) || (cell.length < 40 && IN_A_PROGRAM.test(cell));
}

/** Textbooks of operations research write a very large number as M. Outside a matrix it is a name. */
export function isBigM(cell: string): boolean {
  return /^[MМ]$/.test(cell);
}

export function isValue(cell: string): boolean {
  return numberIn(cell) !== null || isBlank(cell);
}

/** A number of the kind that people write for infinity: 99, 1000, 99999, 2147483647. */
export function isHuge(value: number): boolean {
  return (
    value > MAX_WEIGHT || LIMITS_OF_TYPES.includes(value) || /^(9{2,}|10{2,})$/.test(String(value))
  );
}

/** What a diagonal holds. */
export function isNothing(cell = ''): boolean {
  const value = numberIn(cell);
  return value === null ? isBlank(cell) : value === 0 || value === -1 || isHuge(value);
}

interface Survey {
  /** Off the diagonal, and on it. */
  readonly numbers: ReadonlySet<number>;
  readonly diagonal: readonly number[];
  /** Some cell holds a sign such as a dash; some cell is empty. */
  readonly signs: boolean;
  readonly gaps: boolean;
}

/** The id of the choice that these numbers mean "no road". */
export function noRoadId(numbers: readonly number[]): string {
  return numbers.toSorted((a, b) => a - b).join(' ');
}

function optionOf(numbers: readonly number[]): [id: string, text: string] {
  const text = listed(numbers.map(formatNumber));
  return [noRoadId(numbers), text ? `${text} — ребра немає` : 'Усі числа — ваги ребер'];
}

/** Lets the reader say which numbers mean "no road". −1 always does, as no weight is negative. */
export function chooseNoRoad(survey: Survey, remarks: Remarks): Set<number> {
  const { numbers, diagonal, signs, gaps } = survey;
  // Beside a sign that the reader has marked, every other number is a weight.
  if (Object.keys(remarks.choices).some((id) => id.startsWith(MARKS.sign('')))) return new Set();
  const [largest = 0, next = 0] = [...numbers].sort((a, b) => b - a);
  const otherwise = signs || gaps || numbers.has(0) || numbers.has(-1);
  const standsOut = isHuge(largest) && largest >= FAR * next;
  const isInfinity =
    largest > MAX_WEIGHT ||
    (isHuge(largest) && diagonal.includes(largest)) ||
    (isHuge(largest) && largest > 1000 && largest % 10 !== 0) ||
    (standsOut && (largest > 1000 || (largest === 1000 && !otherwise)));

  const candidates = [...new Set([0, EXCESS_WEIGHT, largest])].filter((own) => numbers.has(own));
  const likely = candidates.filter((value) => value === 0 || value === EXCESS_WEIGHT || isInfinity);
  const subsets = range(2 ** candidates.length).map((bits) =>
    candidates.filter((_, at) => !((bits >> at) & 1)),
  );
  const wanted = remarks.choices.noRoad?.split(' ').filter(Boolean).map(Number) ?? likely;
  const options = [...new Map([likely, ...subsets, wanted].map(optionOf))];

  let doubt = null;
  if (numbers.has(EXCESS_WEIGHT)) {
    doubt = 'У матриці є число 999, яким підручник позначає нескінченність.';
  } else if (isInfinity || standsOut) {
    doubt = `Число ${formatNumber(largest)} у матриці схоже на позначення нескінченності.`;
  } else if (numbers.has(0) && (signs || numbers.has(-1))) {
    doubt = 'Поза діагоналлю є нулі, хоча відсутність ребра в цій матриці позначено й інакше.';
  }
  const label = 'Число, що означає «ребра немає»';
  const id = remarks.choose({ id: 'noRoad', label, options, doubt });
  const chosen = new Set(id.split(' ').filter(Boolean).map(Number));
  if (numbers.has(-1)) remarks.note('minus', 'Число −1 прочитано як «ребра немає».');
  if (!doubt && numbers.has(0) && chosen.has(0)) {
    remarks.note('zero', 'Нулі прочитано як «ребра немає».');
  }
  return chosen.add(-1);
}
