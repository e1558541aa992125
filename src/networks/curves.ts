import { between, distance, snap, towards, type Box } from './geometry';
import type { Point } from './network';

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

const ARROW = 11;

function text(point: Point): string {
  const { x, y } = snap(point);
  return `${x} ${y}`;
}

/** SVG paths of the line and, for a one-way road, of its arrowhead at the vertex's rim. */
export function pathsOf(
  curve: Curve,
  radius: number,
  oneWay: boolean,
): { line: string; arrow: string | null } {
  const { start, control, end } = curve;
  const lineTo = (stop: Point): string => `M${text(start)}Q${text(control)} ${text(stop)}`;
  if (!oneWay) return { line: lineTo(end), arrow: null };

  const tip = towards(end, control, radius + 1);
  const base = towards(end, control, radius + 1 + ARROW);
  const wing = (side: number): Point => ({
    x: base.x + side * (tip.y - base.y),
    y: base.y - side * (tip.x - base.x),
  });
  return { line: lineTo(base), arrow: `M${text(tip)}L${text(wing(0.5))}L${text(wing(-0.5))}Z` };
}
