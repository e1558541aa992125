import { mean } from 'd3';
import type { Point } from '../../network';
import { neighboursAlong, type Link } from './untangle';

const ROUNDS = 200;

/** For each road, the shortest ring that it lies on. In a flat picture most of them are faces. */
function ringsOf(neighbours: readonly (readonly number[])[], links: readonly Link[]): number[][] {
  const rings = new Map<string, number[]>();
  for (const [a, b] of links) {
    const paths = new Map([[a, [a]]]);
    for (const [v, path] of paths) {
      for (const w of neighbours[v]) {
        if (!paths.has(w) && !(v === a && w === b)) paths.set(w, [...path, w]);
      }
    }
    const ring = paths.get(b);
    if (ring) rings.set(ring.toSorted().join(), ring);
  }
  return [...rings.values()];
}

/**
 * Tutte's pictures: one ring is pinned round a circle, and every other vertex settles amid its
 * neighbours. Where the ring is a face of a well-joined flat graph, no roads cross.
 */
export function rubberBandPictures(
  count: number,
  links: readonly Link[],
  radius: number,
): Point[][] {
  const neighbours = Array.from({ length: count }, (_, v) => neighboursAlong(links, v));
  return ringsOf(neighbours, links).map((ring) => {
    const points = neighbours.map((_, v) => {
      const angle = (2 * Math.PI * ring.indexOf(v)) / ring.length;
      return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
    });
    for (let round = 0; round < ROUNDS; round++) {
      neighbours.forEach((around, v) => {
        if (ring.includes(v)) return;
        const [x = 0, y = 0] = (['x', 'y'] as const).map((axis) =>
          mean(around, (w) => points[w][axis]),
        );
        points[v] = { x, y };
      });
    }
    return points;
  });
}
