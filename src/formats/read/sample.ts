export const SAMPLE_SIZE = 200;
const TAIL = 20;

/** Enough of a long list to judge it by: its start and its end. */
export function sampleOf<Item>(items: readonly Item[]): readonly Item[] {
  if (items.length <= SAMPLE_SIZE) return items;
  return [...items.slice(0, SAMPLE_SIZE - TAIL), ...items.slice(-TAIL)];
}

/** The mean of a score from 0 to 1; 0 for no items. */
export function shareOf<Item>(
  items: readonly Item[],
  score: (item: Item, at: number) => number | boolean,
): number {
  return items.reduce((sum, item, at) => sum + Number(score(item, at)), 0) / (items.length || 1);
}

/** 0, 1, 2… The library does not depend on D3. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}
