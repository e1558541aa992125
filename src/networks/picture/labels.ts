import { cutsBox, overlap, type Box, type Segment } from './geometry';

const ROUNDS = 3;
/** Covering a label or a vertex is as bad as lying across this many roads. */
const COVERING = 4;

/**
 * Gives each label the first of its spots that covers the least. Label i, if there is a road i,
 * is that road's own. Later rounds let a label make way for those placed after it.
 */
export function placeLabels(
  spots: readonly (readonly Box[])[],
  discs: readonly Box[],
  roads: readonly (readonly Segment[])[],
): Box[] {
  const placed: Box[] = [];

  function costOf(box: Box, own: number): number {
    let cost = 0;
    for (const disc of discs) if (overlap(box, disc)) cost += 2 * COVERING;
    placed.forEach((other, at) => (cost += at !== own && overlap(box, other) ? COVERING : 0));
    roads.forEach(
      (chords, at) => (cost += Number(at !== own && chords.some((chord) => cutsBox(chord, box)))),
    );
    return cost;
  }

  for (let round = 0, clean = false; round < ROUNDS && !clean; round++) {
    clean = true;
    for (const [own, candidates] of spots.entries()) {
      let least = Infinity;
      for (const box of candidates) {
        const cost = costOf(box, own);
        if (cost < least) [placed[own], least] = [box, cost];
        if (cost === 0) break;
      }
      clean &&= least === 0;
    }
  }
  return placed;
}
