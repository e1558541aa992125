// What the page's own keys do to a field's text.

export const ERASE = '⌫';
export const SEPARATOR = ',';
export const INFINITY = '∞';
const LONGEST_NUMBER = 18;
const DASH = ' – ';

/** `fresh` text is replaced by the first key, as selected text would be. */
export function typeNumber(text: string, key: string, fresh: boolean): string {
  if (key === INFINITY) return key;
  const kept = fresh || text === INFINITY ? '' : text;
  if (key === ERASE) return kept.slice(0, -1);
  if (key === SEPARATOR && /[.,]/.test(kept)) return kept;
  return (kept + key).slice(0, LONGEST_NUMBER);
}

/** Such vertices are written with the digit keys; any others need keys of their own. */
export const areNumbers = (vertices: readonly string[]): boolean =>
  vertices.every((name) => /^\d+$/.test(name));

const withoutDash = (route: string): string => route.replace(/[\s,–-]+$/, '');

const lastStopOf = (route: string): string | undefined => /[\p{L}\d]+$/u.exec(route)?.[0];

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

/** In the book's form a stop brings empty brackets with it. A double tap is one stop. */
export function withBrackets(route: string, vertex: string): string {
  const stops = route.split(DASH).filter((stop) => stop !== '' && stop !== `${vertex} ()`);
  return [...stops, `${vertex} ()`].join(DASH);
}

/** The keys write into the last brackets. Erasing empty ones takes their stop away. */
export function typeInBrackets(route: string, key: string): string {
  if (key === ERASE && !/\(.+\)$/.test(route.split(DASH).at(-1) ?? '')) {
    return route.split(DASH).slice(0, -1).join(DASH);
  }
  return route.replace(/\(([^()]*)\)$/, (_, text: string) => `(${typeNumber(text, key, false)})`);
}
