import { polyline } from '../picture/curves';
import { drawNetwork, linesOf, roadsOf, type Plan } from '../picture/drawing';
import { enclose, type Box } from '../picture/geometry';
import type { Network } from '../network';
import { project, UKRAINE } from './ukraine';
import outline from './ukraineOutline.json';

const rings = outline.geometry.coordinates
  .flat()
  .map((ring) => ring.map(([lon, lat]) => project(lat, lon)));

/** The border as an SVG path, in the units of the network's places. */
export const UKRAINE_OUTLINE = rings.map((ring) => `${polyline(ring)}Z`).join('');

export const UKRAINE_PLAN: Plan = {
  // The margin holds the names of the outermost centres.
  bounds: enclose(
    rings.flat().map((point) => ({ ...point, height: 24 })),
    6,
  ),
  vertices: UKRAINE.places,
  roads: roadsOf(linesOf(UKRAINE), 0),
};

/** Whether most of the centres still stand where the map has them. */
export function isOnMap({ places }: Network): boolean {
  const kept = UKRAINE.places.filter(({ name, x, y }) =>
    places.some((place) => place.name === name && place.x === x && place.y === y),
  );
  return kept.length > UKRAINE.places.length / 2;
}

/** What a picture of the network must show: its labels and, under Ukraine, the whole country. */
export function frameOf(network: Network, weightDigits: number, longest?: number): Box {
  const { bounds } = drawNetwork(network, weightDigits, false, longest);
  return isOnMap(network) ? enclose([bounds, UKRAINE_PLAN.bounds], 0) : bounds;
}
