/**
 * Where a vertex or a road stands after one edit, given their names before it and after; −1 if it is
 * gone. One that was renamed or reversed keeps its place.
 */
export function followed(before: readonly string[], after: readonly string[], at: number): number {
  const same = after.indexOf(before[at]);
  return same < 0 && after.length === before.length ? at : same;
}
