import { enclose, type Size } from './geometry';
import { VERTEX_ROOM } from './drawing';
import type { Place, Point } from '../network';

/** Pixels to a unit at which the smallest label is over 11 px high. */
const LEAST_SCALE = 0.87;
const FLATTEST = 0.6;
const LONGEST = 1.3;
/** A stretch is rounded to this many parts, so that resizing a window seldom redraws the picture. */
const NOTCHES = 25;

/** How to stretch a network so that it fills its room. Where that is low, the labels keep their size. */
export function stretchToFill(places: readonly Place[], room: Size): Point {
  const span = enclose(
    places.map(({ x, y }) => ({ x, y, width: 1, height: 1 })),
    0,
  );
  const scaleAt = (share: number): number =>
    room.height / (share * span.height + VERTEX_ROOM.height);
  const scale = Math.min(
    room.width / (span.width + VERTEX_ROOM.width),
    Math.max(scaleAt(1), Math.min(LEAST_SCALE, scaleAt(FLATTEST))),
  );
  const along = (side: 'width' | 'height'): number => {
    const share = (room[side] / scale - VERTEX_ROOM[side]) / span[side];
    return Math.min(LONGEST, Math.floor(share * NOTCHES + 0.01) / NOTCHES);
  };
  return { x: along('width'), y: along('height') };
}
