import { curveLinearClosed, line, pathRound } from 'd3';
import { between, distance, towards, type Box } from './geometry';
import type { Point } from '../network';

/** A road's line: a quadratic Bézier curve, straight when it has the pair to itself. */
export interface Curve {
  readonly start: Point;
  readonly control: Point;
  readonly end: Point;
}

/** `lane` counts sideways from the straight line; lanes lie one label apart. */
export function curveBetween(
  start: Point,
  end: Point,
  lane: number,
  label: Omit<Box, 'x' | 'y'>,
): Curve {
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

const ARROW = 11;
const triangle = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
)
  .curve(curveLinearClosed)
  .digits(1);

/** SVG paths of the line and, for a one-way road, of its arrowhead at the vertex's rim. */
export function pathsOf(
  curve: Curve,
  radius: number,
  oneWay: boolean,
): { line: string; arrow: string | null } {
  const { control, end } = curve;
  if (!oneWay) return { line: quadratic(curve), arrow: null };

  const tip = towards(end, control, radius + 1);
  const base = towards(end, control, radius + 1 + ARROW);
  const wing = (side: number): Point => ({
    x: base.x + side * (tip.y - base.y),
    y: base.y - side * (tip.x - base.x),
  });
  return {
    line: quadratic({ ...curve, end: base }),
    arrow: triangle([tip, wing(0.5), wing(-0.5)]),
  };
}
