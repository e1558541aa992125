// What the page's own keys do to a field's text.

export const ERASE = '⌫';
export const SEPARATOR = ',';
export const INFINITY = '∞';
const LONGEST_NUMBER = 18;
export const DASH = ' – ';

/** With `overwrite` the key replaces the text, as if that were selected. */
export function typeNumber(text: string, key: string, overwrite: boolean): string {
  if (key === INFINITY) return key;
  const kept = overwrite || text === INFINITY ? '' : text;
  if (key === ERASE) return kept.slice(0, -1);
  if (key === SEPARATOR && /[.,]/.test(kept)) return kept;
  return (kept + key).slice(0, LONGEST_NUMBER);
}

const withoutDash = (route: string): string => route.replace(/[\s,–-]+$/, '');

const lastStopOf = (route: string): string | undefined => /[\p{L}\d]+$/u.exec(route)?.[0];

export function withStop(route: string, vertex: string): string {
  const written = withoutDash(route);
  if (written === '') return vertex;
  // A vertex never follows itself.
  return lastStopOf(written) === vertex ? written : written + DASH + vertex;
}

export function withoutLastStop(route: string): string {
  return withoutDash(withoutDash(route).replace(/[^\s,–-]+$/, ''));
}
