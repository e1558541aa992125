import { polygonContains } from 'd3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { floodAt, routeTo } from '../../src/algorithm';
import { BOOK_NETWORK, bookSetup } from '../../src/networks/ready/book';
import { drawFramed } from '../../src/networks/picture/drawing';
import { withWeight } from '../../src/networks/network';
import { reliefOf } from '../../src/networks/setup';
import { bandsOf, ringsAbove } from '../../src/networks/picture/terrain/contours';
import { blendTerrains, terrainOf } from '../../src/networks/picture/terrain/grid';
import { levelsOf, riseFrom } from '../../src/networks/picture/terrain/levels';
import { coveredRoads, parcelsAt } from '../../src/networks/picture/terrain/traffic';
import { tellFlood } from '../../src/text/lessons/flood';
import { cases } from '../cases';

const settings = { seed: 9, numRuns: cases(60) };
/** Fig. 2.3 with any small weights, some of its edges one-way, and any source. */
const setups = fc
  .record({
    source: fc.constantFrom(...BOOK_NETWORK.places.map(({ name }) => name)),
    unit: fc.boolean(),
    roads: fc.array(fc.tuple(fc.nat(9), fc.nat(4)), { minLength: 10, maxLength: 10 }),
  })
  .map(({ roads, ...rest }) => ({
    ...rest,
    network: {
      ...BOOK_NETWORK,
      edges: BOOK_NETWORK.edges.map((edge, at) => ({
        ...edge,
        weight: roads[at][0],
        oneWay: roads[at][1] === 0,
      })),
    },
  }));
const landOf = (setup) => terrainOf(reliefOf(setup), drawFramed(setup.network));
const BOOK = bookSetup(false);
const told = (setup, level) =>
  tellFlood(reliefOf(setup), floodAt(reliefOf(setup), level))
    .map((part) => part.strong ?? part)
    .join('');

test('the lake covers the vertices below its level and no others, to a twentieth of the top', () =>
  fc.assert(
    fc.property(setups, (setup) => {
      const terrain = landOf(setup);
      expect(terrain.heights.every(Number.isFinite)).toBe(true);
      for (const { name, x, y } of setup.network.places) {
        const dryAt = (share) =>
          ringsAbove(terrain, share).filter((ring) => polygonContains(ring, [x, y])).length % 2 ===
          1;
        const weight = routeTo(reliefOf(setup), name)?.length;
        if (weight === undefined) expect(dryAt(1), name).toBe(true);
        else
          expect(
            [dryAt(weight / terrain.top - 0.05), dryAt(weight / terrain.top + 0.05)],
            name,
          ).toEqual([true, false]);
      }
    }),
    settings,
  ));

test('a network of one vertex, or of zero weights, has a terrain', () => {
  const lone = { places: [{ name: '4', x: 0, y: 0 }], edges: [] };
  const flat = {
    ...BOOK_NETWORK,
    edges: BOOK_NETWORK.edges.map((edge) => ({ ...edge, weight: 0 })),
  };
  for (const network of [lone, flat]) {
    const paths = bandsOf(landOf({ ...BOOK, network })).map(({ path }) => path);
    expect(paths[0]).toMatch(/^M/);
    expect(paths.join()).not.toMatch(/NaN|Infinity/);
    expect(levelsOf(reliefOf({ ...BOOK, network }))).toEqual({
      weights: [0],
      stops: [0],
      midway: 0,
    });
  }
});

test('after an edit the terrain passes through the shapes between', () => {
  const from = landOf(BOOK);
  const to = landOf({ ...BOOK, network: withWeight(BOOK_NETWORK, 4, 1000) });
  const blend = blendTerrains(from, to);
  const [start, half, end] = [0, 0.5, 1].map((t) => blend(t).heights);
  expect([start, end]).toEqual([from.heights, to.heights]);
  expect(half[1000]).toBeCloseTo((start[1000] + end[1000]) / 2);
});

test('a parcel stands where its road meets the level, and none goes against a one-way road', () => {
  const places = [
    { name: 'a', x: 0, y: 0 },
    { name: 'b', x: 100, y: 0 },
  ];
  const at = (source, oneWay) => {
    const network = { places, edges: [{ from: 'a', to: 'b', weight: 4, oneWay }] };
    const args = [reliefOf({ network, source, unit: false }), drawFramed(network), 1] as const;
    return [parcelsAt(...args).map(({ x }) => x), coveredRoads(...args)];
  };
  expect(at('a', true)).toEqual([[25], 'M0,0Q12.5,0,25,0']);
  expect(at('b', false)).toEqual([[75], 'M75,0Q87.5,0,100,0']);
  expect(at('b', true)).toEqual([[], '']);
});

test('the slider stops on every weight, and playing rests on each and never falls', () =>
  fc.assert(
    fc.property(setups, fc.constantFrom(0, 900), (setup, climb) => {
      const levels = levelsOf(reliefOf(setup));
      expect(levels.stops).toEqual(expect.arrayContaining([...levels.weights, levels.midway]));
      const { duration, levelAt } = riseFrom(0, levels, { climb, rest: 100 });
      const seen = Array.from({ length: Math.ceil(duration / 16) + 1 }, (_, frame) =>
        levelAt(frame * 16),
      );
      expect(seen).toEqual(seen.toSorted((a, b) => a - b));
      expect(seen).toEqual(expect.arrayContaining(levels.weights));
      if (climb === 0) expect(new Set(seen)).toEqual(new Set(levels.weights));
    }),
    settings,
  ));

test.each([
  [0, 'Вода з’являється в початковій вершині 4'],
  [2, 'Вага вершини 1 знизилася з 4 до 3'],
  [2.5, 'Найнижчі на березі — вершини 1 та 7 з вагою 3'],
  [3, 'одночасно до вершин 1 та 7'],
  [4.6, 'Найнижча на березі — вершина 8 з вагою 6'],
  [8, 'На березі лише вершина 5 з вагою 9'],
  [9, 'рельєф готовий'],
])('the sentence at level %d', (level, words) => expect(told(BOOK, level)).toContain(words));

test('the sentence names what the water cannot reach', () => {
  const network = { ...BOOK_NETWORK, edges: BOOK_NETWORK.edges.slice(0, 7) };
  expect(told({ ...BOOK, network }, 100)).toContain('Недосяжна вершина: 8.');
});
