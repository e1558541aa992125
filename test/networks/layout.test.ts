import { randomLcg, shuffler } from 'd3';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { createGraph, readGraph } from '../../src';
import { cross, cutsBox, distance } from '../../src/networks/picture/geometry';
import { laidOut } from '../../src/networks/picture/layout';
import { cases } from '../cases';

/** Roads between random points that cross none before them, the shortest first or in any order. */
function planarGraph(seed) {
  const random = randomLcg(seed);
  const points = Array.from({ length: 6 + (seed % 10) }, (_, at) => ({
    name: `${at}`,
    x: random(),
    y: random(),
  }));
  const pairs = shuffler(random)(points.flatMap((a, at) => points.slice(0, at).map((b) => [a, b])));
  if (seed % 3 > 0) pairs.sort((a, b) => distance(...a) - distance(...b));
  const roads = pairs.reduce(
    (kept, pair) => (kept.some((road) => cross(road, pair)) ? kept : [...kept, pair]),
    [],
  );
  const share = 0.6 + 0.5 * random();
  return createGraph({
    edges: roads
      .filter(() => random() < share)
      .map(([a, b]) => ({ from: a.name, to: b.name, weight: 1 })),
  });
}

function isFlat({ places, edges }) {
  const lines = edges.map(({ from, to }) =>
    [from, to].map((end) => places.find(({ name }) => name === end)),
  );
  return lines.every(
    (line) =>
      !lines.some((other) => cross(line, other)) &&
      !places.some(
        (place) => !line.includes(place) && cutsBox(line, { ...place, width: 38, height: 38 }),
      ),
  );
}

test.each(['planar-10.txt', 'planar-15.txt'])('%s is drawn with no crossing', (name) => {
  expect(isFlat(laidOut(readGraph(readFileSync(`test/fixtures/inputs/${name}`)).graph))).toBe(true);
});

test('at least nine in ten planar networks get no crossing and no vertex on a road', () => {
  const flat = Array.from({ length: cases(40) }, (_, seed) =>
    laidOut(planarGraph(seed + 1)),
  ).filter(isFlat);
  expect(flat.length).toBeGreaterThanOrEqual(Math.floor(0.9 * cases(40)));
});
