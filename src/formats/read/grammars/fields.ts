/** The name is in lower case. Of two fields with one name the later counts. */
export type Field = readonly [name: string, text: string];

/** A node or an edge. */
export interface WithFields {
  readonly line: number | null;
  readonly fields: readonly Field[];
}

/** Default fields are copied into every node and edge, so only this many are kept. */
export const MOST_DEFAULTS = 20;

/** The text of the first of these fields that has any. */
export function fieldOf(fields: readonly Field[], ...names: readonly string[]): string {
  for (const wanted of names) {
    const text = fields.findLast(([name]) => name === wanted)?.[1].trim();
    if (text) return text;
  }
  return '';
}
