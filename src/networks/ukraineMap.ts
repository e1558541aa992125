import { curveLinearClosed, line } from 'd3';
import { drawRoads, type Plan } from './drawing';
import { enclose } from './geometry';
import type { Point } from './network';
import { project, UKRAINE } from './ukraine';
import outline from './ukraineOutline.json';

const rings = outline.geometry.coordinates
  .flat()
  .map((ring) => ring.map(([lon, lat]) => project(lat, lon)));
const border = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).curve(curveLinearClosed);

/** The border as an SVG path, in the units of the network's places. */
export const UKRAINE_OUTLINE = rings.map(border).join('');

export const UKRAINE_PLAN: Plan = {
  // The margin holds the names of the outermost centres.
  bounds: enclose(
    rings.flat().map((point) => ({ ...point, width: 0, height: 24 })),
    6,
  ),
  vertices: UKRAINE.places,
  roads: drawRoads(UKRAINE),
};
