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

/** A long name loses its middle, since like names mostly differ at their ends. */
export function shortName(name: string): string {
  const letters = [...name];
  if (letters.length <= LONGEST_IN_A_PICTURE) return name;
  return `${letters.slice(0, 10).join('').trim()}…${letters.slice(-6).join('').trim()}`;
}
