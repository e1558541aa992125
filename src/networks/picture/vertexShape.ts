// A vertex's size and outline. components/views/GraphView/styles.module.css gives it its colours.
import type { Point } from '../network';

/** The radius of a vertex with its name inside, and of a dot with its name beside it. */
export const RADIUS = 15;
export const DOT_RADIUS = 9;

/** An SVG element: the vertex itself or, with a larger radius, a ring round it. */
export function vertexShape(
  { x, y }: Point,
  radius: number,
): { readonly tag: string; readonly attributes: Record<string, number | string> } {
  return { tag: 'circle', attributes: { cx: x, cy: y, r: radius } };
}
