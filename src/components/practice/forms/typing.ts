// What the page's own keys do to a field's text.

export const ERASE = '⌫';
export const SEPARATOR = ',';
const LONGEST_NUMBER = 6;
const DASH = ' – ';

/** `fresh` text is replaced by the first key, as selected text would be. */
export function typeNumber(text: string, key: string, fresh: boolean): string {
  const kept = fresh ? '' : text;
  if (key === ERASE) return kept.slice(0, -1);
  if (key === SEPARATOR && /[.,]/.test(kept)) return kept;
  return (kept + key).slice(0, LONGEST_NUMBER);
}

const withoutDash = (route: string): string => route.replace(/[\s,–-]+$/, '');

export function withStop(route: string, vertex: string): string {
  const written = withoutDash(route);
  return written === '' ? vertex : written + DASH + vertex;
}

/** A digit starts a new stop, unless it completes a vertex's number: 1 and 2 may be 12. */
export function typeRoute(route: string, key: string, vertices: readonly string[]): string {
  const written = withoutDash(route);
  if (key === ERASE) return withoutDash(written.replace(/[^\s,–-]+$/, ''));
  if (key === SEPARATOR) return written && written + DASH;
  const last = /\d+$/.exec(route)?.[0];
  return last && vertices.includes(last + key) ? route + key : withStop(route, key);
}
