const collator = new Intl.Collator('uk', { numeric: true });

/** The order of a table's rows: numbers as numbers (2 before 10), then names by alphabet. */
export function compareVertices(a: string, b: string): number {
  // The collator calls "1" and "01" equal, yet they are two vertices.
  return collator.compare(a, b) || (a < b ? -1 : Number(a > b));
}
