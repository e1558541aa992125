const collator = new Intl.Collator('uk', { numeric: true });

/** The order of a table's rows: numbers as numbers (2 before 10), then names by alphabet. */
export function compareVertices(a: string, b: string): number {
  // The collator calls "1" and "01" equal, yet they are two vertices.
  return collator.compare(a, b) || (a < b ? -1 : Number(a > b));
}

const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,14})$/;

/** The indices of the names, in that order. Plain numbers need no collator, which is slow. */
export function rowOrder(names: readonly string[]): number[] {
  const numbers = names.map((name) => (PLAIN_NUMBER.test(name) ? Number(name) : NaN));
  return names
    .map((_, at) => at)
    .sort((a, b) => numbers[a] - numbers[b] || compareVertices(names[a], names[b]));
}
