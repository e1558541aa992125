import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildRelief,
  createGraph,
  finalTable,
  MAX_WEIGHT,
  routeIn,
  routeTo,
  tableAfter,
  treeEdges,
  turningWeights,
} from '../../src/algorithm';
import { bookSetup } from '../../src/networks/ready/book';
import { reliefOf as reliefOn } from '../../src/networks/setup';
import { often } from '../cases';
import { anyNetwork, reliefOf, settings, TYING_WEIGHT } from './anyNetwork';

const book = reliefOn(bookSetup(false));
const weighing = ({ graph: { vertices, edges }, source }, index, weight) =>
  buildRelief(
    createGraph({ vertices, edges: edges.with(index, { ...edges[index], weight }) }),
    source,
  );

test('edge 4–6 loses vertices 5 and 8 at 5, and vertex 6 at 9', () => {
  expect(turningWeights(book, 5)).toEqual({
    turnings: [
      { weight: 5, vertices: ['5', '8'] },
      { weight: 9, vertices: ['6'] },
    ],
    needed: false,
  });
});

test('the turning weights are those at which trying every weight changes a route', () => {
  const met = { zero: 0, several: 0, needed: 0 };
  const networks = anyNetwork(6, 10, TYING_WEIGHT).filter(({ edges }) => edges.length > 0);
  fc.assert(
    fc.property(networks, fc.nat(), (network, pick) => {
      const relief = reliefOf({ ...network, unit: false });
      const index = pick % network.edges.length;
      // Every tie is at a whole tenth, and no route is longer than 1,5.
      const treeAt = (hundredths) => {
        const changed = weighing(relief, index, Math.max(hundredths, 0) / 100);
        return [finalTable(changed).map(({ predecessor }) => predecessor), treeEdges(changed)];
      };
      const found = [...Array(17).keys()]
        .filter((at) => new Set([-5, 0, 5].map((by) => `${treeAt(10 * at + by)}`)).size > 1)
        .map((tenths) => tenths / 10);

      const { turnings, needed } = turningWeights(relief, index);
      expect(turnings.map(({ weight }) => weight)).toEqual(found);
      expect(needed).toBe(treeAt(1000)[1].includes(index));
      met.zero += Number(found[0] === 0);
      met.several += Number(found.length > 1);
      met.needed += Number(needed);
    }),
    { ...settings, numRuns: 2 * settings.numRuns },
  );
  for (const count of Object.values(met)) expect(count).toBeGreaterThan(often(3));
});

test('a way round that no allowed weight reaches is no turning', () => {
  const edges = [
    { from: 'A', to: 'B', weight: 1 },
    { from: 'A', to: 'C', weight: MAX_WEIGHT },
    { from: 'C', to: 'B', weight: MAX_WEIGHT },
  ];
  expect(turningWeights(buildRelief(createGraph({ edges }), 'A'), 0)).toEqual({
    turnings: [],
    needed: true,
  });
});

test('a table gives the route that is known at its step', () => {
  expect(routeIn(tableAfter(book, 1), '1')).toEqual({
    length: 4,
    stops: [
      { vertex: '4', distance: 0 },
      { vertex: '1', distance: 4 },
    ],
  });
  expect(routeIn(tableAfter(book, 1), '5')).toBeNull();
  fc.assert(
    fc.property(anyNetwork(8, 14), (network) => {
      const relief = reliefOf(network);
      for (const vertex of relief.graph.vertices)
        expect(routeIn(finalTable(relief), vertex)).toEqual(routeTo(relief, vertex));
    }),
    settings,
  );
});
