export const LONGEST_NAME = 100;

/** A name as it is kept: no invisible characters, and single spaces inside only. */
export function cleanName(typed: string): string {
  return typed
    .replace(/\s/g, ' ')
    .replace(/[\p{Cc}\p{Cs}\u00ad\u200b\u200e\u200f\u2060\ufffe\uffff]/gu, '')
    .replace(/ +/g, ' ')
    .trim()
    .normalize('NFC');
}

/** Equal for spellings that differ only in their apostrophes: those are one vertex. */
export function nameKey(name: string): string {
  return name.replace(/['ʼ‘`´]/g, '’');
}

const LATIN = 'abcehikmoptxy';
const CYRILLIC = 'авсенікмортху';

/** Equal for names that may be one vertex typed in two ways: A and А, Київ and київ., 1 and 01. */
export function likenessKey(name: string): string {
  return nameKey(name)
    .toLowerCase()
    .replace(/["«»„“”]/g, '')
    .replace(/([.№]) /g, '$1')
    .replace(/(\p{L})\s?[-–— ]\s?(?=\p{L})/gu, '$1 ')
    .replace(/([\p{L}\d])[.,;:!?]{1,3}$/u, '$1')
    .replace(/[a-z]/g, (letter) => CYRILLIC[LATIN.indexOf(letter)] ?? letter)
    .replace(/^0*(\d+)(?:[.,]0+)?$/, '$1');
}

/** Whether some name is too long for a vertex's circle. */
export function hasLongNames(names: readonly string[]): boolean {
  return names.some((name) => name.length > 2 && !/^\d{3}$/.test(name));
}

const LONGEST_IN_A_PICTURE = 18;

/** Its start, and six letters from `from`. */
function cut(letters: readonly string[], from: number): string {
  const piece = (start: number, end: number): string => letters.slice(start, end).join('').trim();
  const isEnd = from + 6 >= letters.length;
  return `${piece(0, Math.min(from, 10))}…${piece(from, from + 6)}${isEnd ? '' : '…'}`;
}

/**
 * The names as a picture shows them, no two alike. A long one loses its middle, since like names mostly
 * differ at their ends. Where they do not, it shows the first letters that tell it from the others.
 */
export function shortNames(names: readonly string[], longest = LONGEST_IN_A_PICTURE): string[] {
  const spelt = names.map((name) => [...name]);
  const brief = spelt.map((letters, at) =>
    letters.length > longest ? cut(letters, letters.length - 6) : names[at],
  );
  const telling = spelt.map((letters, at) => {
    if (brief[at] === names[at]) return names[at];
    const alike = spelt.filter((_, other) => other !== at && brief[other] === brief[at]);
    if (alike.length === 0) return brief[at];
    const parts = letters.findIndex((letter, index) =>
      alike.some((each) => each[index] !== letter),
    );
    const wordStart = letters.lastIndexOf(' ', parts) + 1;
    return cut(letters, Math.max(wordStart, parts - 3));
  });
  return telling.map((text, at) =>
    telling.indexOf(text) === telling.lastIndexOf(text) ? text : names[at],
  );
}
