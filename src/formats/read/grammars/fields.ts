/** The name is in lower case. Of two fields with one name the later counts. */
export type Field = readonly [name: string, text: string];

/** The text of the first of these fields that has any. */
export function fieldOf(fields: readonly Field[], ...names: readonly string[]): string {
  for (const wanted of names) {
    const text = fields.findLast(([name]) => name === wanted)?.[1].trim();
    if (text) return text;
  }
  return '';
}
