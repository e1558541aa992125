import { expect, test } from 'vitest';
import {
  buildRelief,
  createGraph,
  endingOf,
  GraphError,
  measureRoute,
  routeTo,
  stepOf,
  tableAfter,
  takeStep,
  walkRoute,
  walkStep,
  withUnitWeights,
} from '../../src/algorithm';
import { BOOK_NETWORK } from '../../src/networks/ready/book';
import { graphOf } from '../../src/networks/network';

const graphFrom = (text, options = {}) =>
  createGraph({
    ...options,
    edges: text.split(',').map((edge) => {
      const [from, to, weight] = edge.trim().split(' ');
      return { from, to, weight: Number(weight) };
    }),
  });
const path = (graph, from, to) =>
  routeTo(buildRelief(graph, from), to)?.stops.map((stop) => stop.vertex);
const codeOf = (action) => {
  try {
    action();
  } catch (error) {
    return error instanceof GraphError ? error.code : error;
  }
};

test('a route lists its stops with their distances', () => {
  expect(routeTo(buildRelief(graphFrom('4 3 2'), '4'), '3')).toEqual({
    length: 2,
    stops: [
      { vertex: '4', distance: 0 },
      { vertex: '3', distance: 2 },
    ],
  });
});

test('block 4 keeps the predecessor when weights are equal, decimals included', () => {
  const graph = graphFrom('A B 0.1, B C 0.7, A C 0.8');
  expect(path(graph, 'A', 'C')).toEqual(['A', 'C']);
  expect(stepOf(buildRelief(graph, 'A'), 2).comparisons).toEqual([
    { vertex: 'C', edgeWeight: 0.7, offered: 0.8, previous: 0.8, lowered: false },
  ]);
});

test('of equal weights the lowest number goes first, 2 before 10', () => {
  expect(stepOf(buildRelief(graphFrom('1 10 5, 1 2 5'), '1'), 2).vertex).toBe('2');
});

test('names follow the Ukrainian alphabet', () => {
  expect(graphFrom('Київ Ізюм 1, Ґалаґани Яворів 1').vertices).toEqual([
    'Ґалаґани',
    'Ізюм',
    'Київ',
    'Яворів',
  ]);
});

test('the shortest parallel edge counts, and a loop does not', () => {
  expect(routeTo(buildRelief(graphFrom('A A 7, B A 9, A B 2'), 'A'), 'B').length).toBe(2);
});

test('a one-way road leads one way, and an edge may opt out', () => {
  expect(path(graphFrom('1 2 1', { directed: true }), '2', '1')).toBeUndefined();
  const mixed = createGraph({
    directed: true,
    edges: [{ from: '1', to: '2', weight: 1, oneWay: false }],
  });
  expect(path(mixed, '2', '1')).toEqual(['2', '1']);
});

test('routes of 999 and more are found', () => {
  const relief = buildRelief(graphFrom('1 2 600, 2 3 399, 3 4 250'), '1');
  expect(['3', '4'].map((to) => routeTo(relief, to).length)).toEqual([999, 1249]);
});

test('any text is a vertex name', () => {
  const names = ['0', '__proto__', 'constructor', '00'];
  expect(
    path(graphFrom('0 __proto__ 1, __proto__ constructor 0, constructor 00 1'), '0', '00'),
  ).toEqual(names);
});

test('the run stops when no reachable vertex is left', () => {
  const graph = graphFrom('1 2 1, 3 4 1');
  const relief = buildRelief(graph, '1');
  expect(relief.stepCount).toBe(2);
  expect(routeTo(relief, '3')).toBeNull();
  expect(endingOf(graph, tableAfter(relief, 2))).toBe('rest-unreachable');
});

test('a lone vertex has a route of length 0 to itself', () => {
  const relief = buildRelief(createGraph({ vertices: ['A'], edges: [] }), 'A');
  expect(routeTo(relief, 'A')).toEqual({ length: 0, stops: [{ vertex: 'A', distance: 0 }] });
});

test.each([
  ['-1', 'negative-weight'],
  ['NaN', 'non-finite-weight'],
  ['Infinity', 'non-finite-weight'],
  ['1e10', 'weight-too-large'],
])('weight %s throws %s', (weight, code) => {
  expect(codeOf(() => graphFrom(`A B ${weight}`))).toBe(code);
});

test('weights whose sum could lose a digit are refused', () => {
  const chain = [1, 2, 3, 4, 5, 6].map((at) => `${at} ${at + 1} 999999999.000001`).join(',');
  expect(codeOf(() => graphFrom(chain))).toBe('weight-too-large');
});

test('an unknown vertex or step throws', () => {
  const relief = buildRelief(graphFrom('A B 1'), 'A');
  expect(codeOf(() => buildRelief(relief.graph, 'toString'))).toBe('unknown-vertex');
  expect(codeOf(() => routeTo(relief, 'C'))).toBe('unknown-vertex');
  expect(codeOf(() => tableAfter(relief, 2))).toBe('unknown-step');
});

const book = graphOf(BOOK_NETWORK);
const blocks = (visits) => visits.map((visit) => visit.block).join('');

test('the walk skips block 5 when nothing is lowered', () => {
  expect(blocks(walkStep(buildRelief(book, '4'), 2))).toBe('2345678');
  expect(blocks(walkStep(buildRelief(book, '4'), 7))).toBe('234678');
});

test('the walk goes from block 2 to block 6 when no neighbour is unchecked', () => {
  expect(blocks(walkStep(buildRelief(withUnitWeights(book), '4'), 3))).toBe('2678');
});

test('a route is read backwards, blocks 2–5 for each row', () => {
  const visits = walkRoute(routeTo(buildRelief(book, '4'), '1'));
  expect(blocks(visits)).toBe('123452345');
  expect(visits.filter((visit) => visit.block === 2).map((visit) => visit.row.vertex)).toEqual([
    '1',
    '3',
  ]);
  expect(visits.at(-1).written.map((stop) => stop.vertex)).toEqual(['4', '3', '1']);
});

test('a step goes on from a table with a mistake in it', () => {
  const slipped = tableAfter(buildRelief(book, '4'), 1).map((row) =>
    row.vertex === '3' ? { ...row, weight: 2.25 } : row,
  );
  expect(takeStep(book, slipped, '3').table[0]).toEqual({
    vertex: '1',
    checked: false,
    weight: 3.25,
    predecessor: '3',
  });
});

test('a route is measured by real weights, or not at all when a road is missing', () => {
  expect(measureRoute(book, ['4', '1', '2', '5']).length).toBe(11);
  expect(measureRoute(book, ['4', '5'])).toBeNull();
});

test('a step may take any neighbour first, and ends with the same table', () => {
  const edges = ['B', 'C', 'D'].map((to, at) => ({ from: 'A', to, weight: at + 1 }));
  const relief = buildRelief(createGraph({ edges }), 'A');
  const orderOf = (visits) =>
    visits.filter(({ block }) => block === 3).map(({ comparison }) => comparison.vertex);
  expect(orderOf(walkStep(relief, 1, 'D'))).toEqual(['D', 'B', 'C']);
  expect(orderOf(walkStep(relief, 1, 'A'))).toEqual(['B', 'C', 'D']);
  expect(walkStep(relief, 1, 'D').at(-1).table).toEqual(walkStep(relief, 1).at(-1).table);
});
