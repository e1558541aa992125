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

const lastStopOf = (route: string): string | undefined => /\d+$/.exec(route)?.[0];

export function withStop(route: string, vertex: string): string {
  const written = withoutDash(route);
  if (written === '') return vertex;
  // A double tap is one stop.
  return lastStopOf(written) === vertex ? written : written + DASH + vertex;
}

/** Whether the route ends at the vertex, and no further digit could make it another. */
export function endsAt(route: string, vertex: string, vertices: readonly string[]): boolean {
  return (
    lastStopOf(route) === vertex && vertices.filter((each) => each.startsWith(vertex)).length === 1
  );
}

/** A digit starts a new stop, unless it completes a vertex's number: 1 and 2 may be 12. */
export function typeRoute(route: string, key: string, vertices: readonly string[]): string {
  const written = withoutDash(route);
  if (key === ERASE) return withoutDash(written.replace(/[^\s,–-]+$/, ''));
  if (key === SEPARATOR) return written && written + DASH;
  const last = lastStopOf(route);
  if (last && vertices.includes(last + key)) return route + key;
  // After a dash a repeated digit is meant: vertex 1 may be followed by 12.
  return last || route === '' ? withStop(route, key) : written + DASH + key;
}
