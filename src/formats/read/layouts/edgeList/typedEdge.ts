import { isCount, numberIn } from '../../numbers';
import type { Remarks } from '../../Remarks';
import type { TableRow } from '../../rows/TableRow';

/** The parts of an edge, still as text. */
export interface EdgeCells {
  readonly from: string;
  readonly to: string;
  readonly weight: string;
  /** Set when the line itself says. */
  readonly oneWay?: boolean;
}

export type Ends = Omit<EdgeCells, 'weight'>;

const LONGEST_LINE = 300;
const IN_BRACKETS = /^\( ?([^,;()]+)[,;] ?([^,;()]+)\)$/;
/** What may stand between two names, the surest first. */
const JOINERS: readonly (readonly [RegExp, oneWay?: boolean])[] = [
  [/\s*(?:<-+>|↔)\s*/, false],
  [/\s*(?:-+>|=>|→)\s*/, true],
  [/\s+[-–—]+\s+/],
  [/[:;,]?(?:\s{2,}|\t)/],
  [/\s*[–—]\s*/],
  [/[:;,]? /],
  [/-+/],
];

/**
 * `Київ – Біла Церква`, `1-2` or `A -> B`; null unless exactly two names stand out.
 * `hyphenated`: other lines join their names with a hyphen, so here too it outranks a space.
 */
export function splitPair(text: string, hyphenated = false): Ends | null {
  if (text.length > LONGEST_LINE) return null;
  const [head, tail] = text.split('←').map((name) => name.trim());
  if (head && tail) return { from: tail, to: head, oneWay: true };
  const bracketed = IN_BRACKETS.exec(text);
  if (bracketed) return { from: bracketed[1], to: bracketed[2] };
  const [from, to, more] = text.split('-').map((name) => name.trim());
  if (hyphenated && from && to && more === undefined && !/[<>–—→↔]/.test(text)) return { from, to };
  for (const [joiner, oneWay] of JOINERS) {
    const names = text.split(joiner);
    if (names.length === 2 && names[0] && names[1]) return { from: names[0], to: names[1], oneWay };
    if (names.length > 2 && joiner.test(' ')) break;
  }
  return null;
}

/** Whether a cell surely holds both ends. A hyphen counts only between short names: `1-2`, `A-B`. */
export function isPair(cell: string): boolean {
  return /[–—→←↔]|->| - |^\(.*\)$|^[^- ]{1,3}-[^- ]{1,3}$/.test(cell) && splitPair(cell) !== null;
}

/** A line typed by hand, cut into the names and the weight at its end. */
export function splitWeight(
  row: TableRow,
  remarks: Remarks,
): { names: string; weight: string } | null {
  const typed = row.typed ?? '';
  if (typed.length > LONGEST_LINE) return null;
  const [, beforeTime, time] = /^(.+) (\d+(?::\d\d| ?год\.? \d+ ?хв))$/.exec(typed) ?? [];
  if (beforeTime && splitPair(beforeTime)) return { names: beforeTime, weight: time };
  const marked = /^(.+?)\s*[:=](?!>)\s*(.+)$/.exec(typed);
  // In `1: 2 300` the colon stands between the ends.
  if (marked && numberIn(marked[2]) !== null && !isCount(marked[1])) {
    return { names: marked[1], weight: marked[2] };
  }
  const match = /^(.+?)(?: +[-–—])?[ \t]+([^ \t]+(?: \p{L}+\.?)?)$/u;
  const [, names, weight] =
    [match, /^(.+?)(?: +[-–—])?[ \t]+([^ \t]+)$/]
      .map((pattern) => pattern.exec(typed))
      .find((found) => found && numberIn(found[2]) !== null) ?? [];
  if (!names || !weight) return null;

  // `Київ Львів 1 200`: the 1 is the thousands, or the end of a name such as «Вузол 1».
  const [, shorter, thousands] = /^(.+?)(?: +[-–—])? ([1-9]\d{0,2})$/.exec(names) ?? [];
  const pair = shorter && /^\d{3}(\D|$)/.test(weight) && splitPair(shorter);
  if (!pair) return { names, weight };
  const whole = `${thousands} ${weight}`;
  const options = [
    ['weight', `Вага ${whole}`],
    ['name', `Вага ${weight}, а ${thousands} — частина назви`],
  ] as const;
  const doubt = `Рядок ${row.line}: «${whole}» можна прочитати двояко.`;
  const isNumbered = /\D \d+$/.test(pair.from);
  const reading = remarks.ask('grouping', doubt, isNumbered ? options.toReversed() : options);
  return reading === 'weight' ? { names: shorter, weight: whole } : { names, weight };
}

/** `Київ Біла Церква` or `Львів-Івано-Франківськ`, where other lines show which words make a name. */
export function splitByKnownNames(
  text: string,
  known: ReadonlySet<string>,
  joiner = ' ',
): Ends | null {
  const words = text.replace(/\s+/g, ' ').split(joiner);
  const pairs = words.slice(1).map((_, at) => ({
    from: words
      .slice(0, at + 1)
      .join(joiner)
      .trim(),
    to: words
      .slice(at + 1)
      .join(joiner)
      .trim(),
  }));
  const both = pairs.filter(({ from, to }) => known.has(from) && known.has(to));
  const either = pairs.filter(
    ({ from, to }) =>
      (known.has(from) && !/^\d+ /.test(to)) || (known.has(to) && !/ \d+$/.test(from)),
  );
  const fitting = both.length > 0 ? both : either;
  return fitting.length === 1 ? fitting[0] : null;
}
