import { interpolateNumber, interpolateNumberArray, max, tickStep } from 'd3';
import { finalTable, heightAlong, routeTo, type Relief } from '../../../algorithm';
import { pointOn } from '../curves';
import type { Plan } from '../drawing';
import { enclose, type Box } from '../geometry';
import type { Point } from '../../network';

/**
 * Land whose height is the distance from the source. It is true along the roads; between them it
 * is decoration, which rises away from the nearest road. At share u of an edge a–b it is
 * min(P_a + u·w, P_b + (1 − u)·w). What is under water comes from the log, never from this grid.
 */
export interface Terrain {
  /** What the grid covers: a little more than the picture, so that its rim stays out of sight. */
  readonly box: Box;
  readonly columns: number;
  readonly rows: number;
  /** Row by row, as shares of `top`. */
  readonly heights: Float64Array;
  /** The greatest weight of a vertex; 1 if that is 0. */
  readonly top: number;
  /** The rise from one contour line to the next, as a share of `top`. */
  readonly spacing: number;
}

const CELLS = 4800;
/** The radius of the level land round a vertex, in cells. */
const PLOT = 5;
/** The land goes no higher. What no route reaches lies here, above any water. */
export const CEILING = 1.4;
/** How steeply the land climbs off a road, against the mean climb from the source outwards. */
const BANK = 1.25;

/** A straight stretch of road, and its height at each share of the way. */
interface Stretch {
  readonly from: Point;
  readonly to: Point;
  readonly height: (u: number) => number;
}

export function terrainOf(relief: Relief, plan: Plan): Terrain {
  const { bounds, vertices } = plan;
  const top = max(finalTable(relief), ({ weight }) => weight ?? 0) || 1;
  // The grid's size ignores the labels, so that an edit of weights keeps it and can be blended.
  const extent = enclose(vertices, 50);
  const columns = Math.max(8, Math.round(Math.sqrt((CELLS * extent.width) / extent.height)));
  const rows = Math.max(8, Math.round(CELLS / columns));
  const box = {
    ...bounds,
    width: bounds.width * (1 + 4 / columns),
    height: bounds.height * (1 + 4 / rows),
  };

  const source = vertices.find(({ name }) => name === relief.source) ?? bounds;
  const reach = Math.sqrt(max(vertices, (vertex) => squaredGap(vertex, source)) || 1e4);
  const stretches = stretchesOf(relief, plan.roads);
  // The land levels out round a vertex, which may stand at the foot of a one-way road's cliff.
  const plotRadius = (PLOT * box.width) / columns;
  const plots = vertices.map(({ name, x, y }) => {
    const weight = routeTo(relief, name)?.length ?? Infinity;
    return { x, y, height: Math.min(weight / top, CEILING) };
  });
  const heights = Float64Array.from({ length: columns * rows }, (_, cell) => {
    const point = {
      x: box.x + box.width * (((cell % columns) + 0.5) / columns - 0.5),
      y: box.y + box.height * ((Math.floor(cell / columns) + 0.5) / rows - 0.5),
    };
    return plots.reduce(
      (height, plot) => {
        const share = Math.min(squaredGap(point, plot) / (plotRadius * plotRadius), 1);
        return plot.height + (height - plot.height) * share * (2 - share);
      },
      heightAt(point, stretches, top, reach),
    );
  });
  return { box, columns, rows, heights, top, spacing: tickStep(0, top, 9) / top };
}

function stretchesOf(relief: Relief, roads: Plan['roads']): Stretch[] {
  return roads.flatMap(({ index, curve }) => {
    const height = heightAlong(relief, relief.graph.edges[index]);
    return [0, 0.5].map((start) => ({
      from: pointOn(curve, start),
      to: pointOn(curve, start + 0.5),
      height: (u: number) => height(start + u / 2),
    }));
  });
}

/**
 * The mean of the roads' heights, weighted by the inverse fourth power of their distance. It keeps
 * to arithmetic that every engine rounds alike, so the server and the browser draw the same lines.
 */
function heightAt(point: Point, stretches: readonly Stretch[], top: number, reach: number): number {
  const blur = (reach * reach) / 2000;
  if (stretches.length === 0) return CEILING;
  let total = 0;
  let pull = 0;
  for (const { from, to, height } of stretches) {
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    const along = ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy || 1);
    const u = Math.max(0, Math.min(along, 1));
    const gap = squaredGap(point, { x: from.x + u * dx, y: from.y + u * dy }) + blur;
    total += Math.min(height(u) / top, CEILING) / (gap * gap);
    pull += 1 / (gap * gap);
  }
  const offRoad = Math.max(0, Math.sqrt(Math.sqrt(1 / pull)) - Math.sqrt(blur));
  return total / pull + (BANK * offRoad) / reach;
}

function squaredGap(a: Point, b: Point): number {
  return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y);
}

/** The land at each share of its way from one shape to another. Another network's cannot be blended. */
export function blendTerrains(from: Terrain, to: Terrain): (t: number) => Terrain {
  if (from.columns !== to.columns || from.rows !== to.rows) return () => to;
  const heights = interpolateNumberArray(from.heights, to.heights);
  const spacing = interpolateNumber(from.spacing, to.spacing);
  // Blending the inverse moves a fixed level evenly up or down the land.
  const inverse = interpolateNumber(1 / from.top, 1 / to.top);
  return (t) => ({ ...to, heights: heights(t).slice(), spacing: spacing(t), top: 1 / inverse(t) });
}
