import { line, pathRound } from 'd3';
import { between, distance, towards, type Size } from './geometry';
import type { Point } from '../network';

/** A road's line: a quadratic Bézier curve, straight when it has the pair to itself. */
export interface Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
}

/** `lane` counts sideways from the straight line; lanes lie one label apart. */
export function curveBetween(start: Point, end: Point, lane: number, label: Size): Curve {
  const length = distance(start, end) || 1;
  const normal = { x: (start.y - end.y) / length, y: (end.x - start.x) / length };
  const gap = Math.abs(normal.x) * label.width + Math.abs(normal.y) * label.height + 8;
  const middle = between(start, end, 0.5);
  // The curve reaches half as far as its control point.
  const reach = 2 * lane * gap;
  return {
    start,
    end,
    control: { x: middle.x + normal.x * reach, y: middle.y + normal.y * reach },
  };
}

export function pointOn({ start, control, end }: Curve, t: number): Point {
  return between(between(start, control, t), between(control, end, t), t);
}

/** The SVG path of the curve between two shares of its way. */
export function pathAlong(curve: Curve, from: number, to: number): string {
  const { start, control, end } = curve;
  const bend = between(between(start, control, from), between(control, end, from), to);
  return quadratic({ start: pointOn(curve, from), control: bend, end: pointOn(curve, to) });
}

function quadratic({ start, control, end }: Curve): string {
  const path = pathRound(1);
  path.moveTo(start.x, start.y);
  path.quadraticCurveTo(control.x, control.y, end.x, end.y);
  return path.toString();
}

export const polyline = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(1);

/** An arrowhead grows with the vertex that it points at. */
const arrowSize = (radius: number): number => Math.min(10, 4 + radius / 2);

/** Two wings and a tip, `gap` short of the curve's end. */
function arrowhead({ control, end }: Curve, gap: number, size: number): string {
  const tip = towards(end, control, gap);
  const base = towards(end, control, gap + size);
  const wing = (side: number): Point => ({
    x: base.x + side * (tip.y - base.y),
    y: base.y - side * (tip.x - base.x),
  });
  return polyline([wing(0.55), tip, wing(-0.55)]) ?? '';
}

/** SVG paths of the line and, for a one-way road, of its arrowhead at the vertex's rim. */
export function pathsOf(
  curve: Curve,
  radius: number,
  oneWay: boolean,
): { line: string; arrow: string | null } {
  const arrow = oneWay ? arrowhead(curve, radius + 2, 0.8 * arrowSize(radius)) : null;
  return { line: quadratic(curve), arrow };
}

export function reversed({ start, control, end }: Curve): Curve {
  return { start: end, control, end: start };
}

/** A route along the curve, and its arrowhead. That stands behind a one-way road's own. */
export function routePaths(
  curve: Curve,
  radius: number,
  oneWay: boolean,
): { line: string; head: string } {
  const size = arrowSize(radius);
  const gap = radius + (oneWay ? 0.8 * size : 0.5);
  const end = towards(curve.end, curve.control, gap + size - 1);
  return { line: quadratic({ ...curve, end }), head: arrowhead(curve, gap, size) };
}
