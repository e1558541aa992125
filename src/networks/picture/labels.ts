// Where a label may stand, and which of those spots it takes. Every picture places its labels with
// these: a graph (drawing.ts), a crowded one (crowded.ts), a sum (notes.ts) and the map (mapLabels.ts).
import { sort, sum } from 'd3';
import type { Point } from '../network';
import { cutsBox, isInside, overlap, snap, type Box, type Segment, type Size } from './geometry';

const DIRECTIONS = 24;
const ROUNDS = 3;
/** Covering a label or a vertex is as bad as lying across this many roads. */
const COVERING = 4;

function letterWidth(letter: string): number {
  if (/[ії'’І-]/.test(letter)) return 0.34;
  if (/[ЖШЩЮжшщюфМ]/.test(letter)) return 0.98;
  return /[\p{Lu}мд]/u.test(letter) ? 0.76 : 0.625;
}

/** In ems, for DejaVu Sans: no common system font is wider. */
export const textWidth = (text: string): number => sum(text, letterWidth);

export const countCovered = (box: Box, others: readonly Box[]): number =>
  others.filter((other) => overlap(box, other)).length;

export const countCrossed = (box: Box, lines: readonly Segment[]): number =>
  lines.filter((line) => cutsBox(line, box)).length;

/** The spots that cover none of the obstacles. */
export function clearOf<Spot extends Box>(
  obstacles: readonly Box[],
  spots: readonly Spot[],
): Spot[] {
  return spots.filter((box) => !obstacles.some((other) => overlap(box, other)));
}

/** The spots at `radius` from a point, starting on the side that faces away from `centre`. */
export function spotsAround(point: Point, radius: number, size: Size, centre: Point): Box[] {
  // Above or below comes first, since width is what a phone lacks.
  const first = point.y > centre.y ? DIRECTIONS / 4 : -DIRECTIONS / 4;
  return Array.from({ length: DIRECTIONS }, (_, attempt) => {
    const turn = Math.ceil(attempt / 2) * (attempt % 2 === 0 ? 1 : -1);
    const angle = ((first + turn) * 2 * Math.PI) / DIRECTIONS;
    const dx = Math.cos(angle);
    const dy = Math.sin(angle);
    const reach = Math.min(
      (radius + 2 + size.width / 2) / Math.abs(dx),
      (radius + 2 + size.height / 2) / Math.abs(dy),
    );
    return { ...snap({ x: point.x + dx * reach, y: point.y + dy * reach }), ...size };
  });
}

/** The spots inside the frame, those that cover the fewest vertices and roads first. */
export function bestFirst(
  spots: readonly Box[],
  frame: Box,
  vertices: readonly Box[],
  roads: readonly Segment[],
): Box[] {
  return sort(
    spots.filter((box) => isInside(box, frame)),
    (box) => COVERING * countCovered(box, vertices) + countCrossed(box, roads),
  );
}

/** For a picture that may leave a label out: adds the first free spot to `taken`, and returns it. */
export function takeFree(taken: Box[], spots: readonly Box[]): Box | undefined {
  const free = spots.find((box) => !taken.some((other) => overlap(box, other)));
  if (free) taken.push(free);
  return free;
}

/**
 * For a picture that shows every label: gives each the first of its spots that covers the least.
 * Label i, if there is a road i, is that road's own. Later rounds let a label make way for those
 * placed after it.
 */
export function placeLabels(
  spots: readonly (readonly Box[])[],
  discs: readonly Box[],
  roads: readonly (readonly Segment[])[],
): Box[] {
  const placed: Box[] = [];

  function costOf(box: Box, own: number): number {
    let cost = 2 * COVERING * countCovered(box, discs);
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
