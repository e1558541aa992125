import type { Point } from '../network';

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, by its centre. */
export type Box = Point & Size;

export type Segment = readonly [Point, Point];

export function distance(a: Point, b: Point): number {
  return Math.hypot(b.x - a.x, b.y - a.y);
}

/** The point at share `t` of the way from a to b. */
export function between(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

export function towards(from: Point, to: Point, length: number): Point {
  return between(from, to, length / (distance(from, to) || 1));
}

export function overlap(a: Box, b: Box): boolean {
  return (
    Math.abs(a.x - b.x) * 2 < a.width + b.width && Math.abs(a.y - b.y) * 2 < a.height + b.height
  );
}

export function isInside(box: Box, frame: Box): boolean {
  return (
    Math.abs(box.x - frame.x) * 2 + box.width <= frame.width &&
    Math.abs(box.y - frame.y) * 2 + box.height <= frame.height
  );
}

export function cutsBox([a, b]: Segment, box: Box): boolean {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const span = { x: a.x + dx / 2, y: a.y + dy / 2, width: Math.abs(dx), height: Math.abs(dy) };
  if (!overlap(span, box)) return false;
  const offLine = Math.abs(dx * (box.y - a.y) - dy * (box.x - a.x));
  return offLine * 2 < Math.abs(dx) * box.height + Math.abs(dy) * box.width;
}

/** Whether two segments cross at a point inside both. */
export function cross([a, b]: Segment, [c, d]: Segment): boolean {
  const side = (p: Point, q: Point, r: Point): number =>
    (q.x - p.x) * (r.y - p.y) - (q.y - p.y) * (r.x - p.x);
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** The least box round the given boxes or points, with a margin, on whole units. */
export function enclose(boxes: readonly (Point & Partial<Size>)[], margin: number): Box {
  if (boxes.length === 0) return { x: 0, y: 0, width: 2 * margin, height: 2 * margin };
  const xs = boxes.flatMap(({ x, width = 0 }) => [x - width / 2, x + width / 2]);
  const ys = boxes.flatMap(({ y, height = 0 }) => [y - height / 2, y + height / 2]);
  const [left, top] = [xs, ys].map((all) => Math.floor(Math.min(...all)) - margin);
  const [right, bottom] = [xs, ys].map((all) => Math.ceil(Math.max(...all)) + margin);
  return {
    x: (left + right) / 2,
    y: (top + bottom) / 2,
    width: right - left,
    height: bottom - top,
  };
}

/** The box as the attributes of an SVG `rect`. */
export function rectOf({ x, y, width, height }: Box): Box {
  return { x: x - width / 2, y: y - height / 2, width, height };
}

export function viewBoxOf(box: Box): string {
  const { x, y, width, height } = rectOf(box);
  return `${x} ${y} ${width} ${height}`;
}

/** To a tenth of a unit, so that the server and every browser render the same attributes. */
export function snap({ x, y }: Point): Point {
  return { x: Math.round(x * 10) / 10, y: Math.round(y * 10) / 10 };
}
