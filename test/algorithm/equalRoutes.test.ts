import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildRelief,
  countRoutes,
  createGraph,
  listRoutes,
  measureRoute,
  neighboursOf,
} from '../../src/algorithm';
import { cityBlocks } from '../../src/networks/ready/cityBlocks';
import { anyNetwork, reliefOf, settings, TYING_WEIGHT } from './anyNetwork';
import { cases, often } from '../cases';

/** Tries every route without a repeated vertex, and keeps the shortest. */
function byBruteForce({ graph, source }, destination) {
  const extend = (stops) =>
    stops.at(-1) === destination
      ? [stops]
      : neighboursOf(graph, stops.at(-1)).flatMap(({ vertex }) =>
          stops.includes(vertex) ? [] : extend([...stops, vertex]),
        );
  const all = extend([source]).map((stops) => [stops, measureRoute(graph, stops).length]);
  const least = Math.min(...all.map(([, length]) => length));
  return all.filter(([, length]) => length === least).map(([stops]) => stops);
}

function grid(side, weight) {
  return Array.from({ length: side * side }, (_, at) => [
    ...(at % side < side - 1 ? [{ from: `${at}`, to: `${at + 1}`, weight }] : []),
    ...(at + side < side * side ? [{ from: `${at}`, to: `${at + side}`, weight }] : []),
  ]).flat();
}
const countsIn = (edges, source = '0') => countRoutes(buildRelief(createGraph({ edges }), source));

test('equal routes, listed and counted, agree with brute force', () => {
  let tied = 0;
  fc.assert(
    fc.property(anyNetwork(7, 16, TYING_WEIGHT), (network) => {
      const relief = reliefOf(network);
      const countTo = countRoutes(relief);
      for (const vertex of relief.graph.vertices) {
        const routes = byBruteForce(relief, vertex);
        expect(listRoutes(relief, vertex)).toEqual(routes);
        expect(countTo(vertex)).toEqual({ count: routes.length, exact: true });
        if (routes.length > 1) tied++;
      }
    }),
    { ...settings, numRuns: cases(1000) },
  );
  expect(tied).toBeGreaterThan(often(100));
});

test('a grid’s routes are counted without being listed', () => {
  expect(countsIn(grid(20, 0.1))('399')).toEqual({ count: 35_345_263_800, exact: true });
  expect(countsIn(grid(40, 1))('1599')).toEqual({ count: 1e15, exact: false });
});

test('a zero-weight edge is no endless supply of routes', () => {
  const edges = [
    { from: '0', to: '1', weight: 0 },
    { from: '1', to: '2', weight: 1 },
  ];
  expect(['0', '1', '2'].map(countsIn(edges))).toEqual(Array(3).fill({ count: 1, exact: true }));
  expect(countsIn(grid(4, 0))('15')).toEqual({ count: 184, exact: true });
});

test('where zero-weight rings are too many to count, a route with an equal is still told from one without', () => {
  const ways = [
    { from: 'start', to: '0', weight: 1 },
    { from: '0', to: 'spur', weight: 0 },
    { from: '143', to: 'beyond', weight: 1 },
  ];
  const countTo = countsIn([...grid(12, 0), ...ways], 'start');
  for (const only of ['0', 'spur']) expect(countTo(only)).toEqual({ count: 1, exact: true });
  for (const vertex of ['1', '12', '77', '143', 'beyond']) {
    expect(countTo(vertex).count).toBeGreaterThan(1);
    expect(countTo(vertex).exact).toBe(false);
  }
});

const zeroChain = (length) =>
  Array.from({ length }, (_, at) => ({ from: `${at}`, to: `${at + 1}`, weight: 0 }));

test('a long chain of zero weights has one route, and so has what lies beyond it', () => {
  const beyond = [
    { from: '20000', to: 'up', weight: 1 },
    { from: 'up', to: 'along', weight: 0 },
  ];
  expect(['20000', 'along'].map(countsIn([...zeroChain(20_000), ...beyond]))).toEqual(
    Array(2).fill({ count: 1, exact: true }),
  );
});

test('routes are counted exactly along hundreds of zero weights', () => {
  const twoWays = ['left', 'right'].flatMap((side) => [
    { from: 'start', to: side, weight: 1 },
    { from: side, to: '0', weight: 1 },
  ]);
  expect(countsIn([...twoWays, ...zeroChain(900)], 'start')('900')).toEqual({
    count: 2,
    exact: true,
  });
});

test('the first few of billions of routes are listed without walking the rest', () => {
  const relief = buildRelief(createGraph(cityBlocks(20, 20).network), '1');
  expect(new Set(listRoutes(relief, '400', 5).map(String)).size).toBe(5);
  expect(listRoutes(relief, '381', 5)).toHaveLength(1);
});
