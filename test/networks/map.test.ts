import { polygonContains } from 'd3';
import { expect, test } from 'vitest';
import { overlap } from '../../src/networks/picture/geometry';
import { labelMap } from '../../src/networks/picture/mapLabels';
import { project, UKRAINE } from '../../src/networks/ready/ukraine';
import { UKRAINE_PLAN } from '../../src/networks/ready/ukraineMap';
import outline from '../../src/networks/ready/ukraineOutline.json';

const CENTRES = UKRAINE.places.map(({ name }) => name);
const namesOf = (labels) => labels.map(({ name }) => name);

test('every centre, Сімферополь included, lies inside the border', () => {
  const rings = outline.geometry.coordinates
    .flat()
    .map((ring) => ring.map(([lon, lat]) => Object.values(project(lat, lon))));
  const outside = UKRAINE.places.filter(
    ({ x, y }) => !rings.some((ring) => polygonContains(ring, [x, y])),
  );
  expect(outside).toEqual([]);
  expect(UKRAINE.places).toContainEqual({ name: 'Київ', x: 598, y: 164 });
});

test.each([286, 326, 356, 480, 640])(
  'at %i px the source and the latest centre are named, and no name is on another',
  (width) => {
    for (const source of CENTRES) {
      const labelsWith = labelMap(UKRAINE_PLAN, width, source);
      for (const latest of CENTRES) {
        const shown = labelsWith(latest);
        expect(namesOf(shown)).toEqual(expect.arrayContaining([source, latest]));
        expect(namesOf(shown.filter((a) => shown.some((b) => a !== b && overlap(a, b))))).toEqual(
          [],
        );
      }
    }
  },
);

test('a laptop has room for all 25 names, and a phone for most', () => {
  expect(labelMap(UKRAINE_PLAN, 640, 'Київ')('Київ')).toHaveLength(25);
  expect(labelMap(UKRAINE_PLAN, 326, 'Київ')('Київ').length).toBeGreaterThan(15);
});
