// The ends of each range, where a comparison that is off by one shows.
import { expect, test } from 'vitest';
import {
  buildRelief,
  compareVertices,
  countRoutes,
  createGraph,
  crossingOf,
  routeRound,
  dryStretch,
  endingOf,
  finalTable,
  floodAt,
  heightAlong,
  lightestUnchecked,
  listRoutes,
  measureRoute,
  reliefOfFewestTransfers,
  roundWeight,
  routeTo,
  stepOf,
  tableAfter,
  takeStep,
  transfersOf,
  treeEdges,
  verticesOf,
  walkRoute,
  walkStep,
  withUnitWeights,
} from '../../src/algorithm';
import { cityBlocks } from '../../src/networks/ready/cityBlocks';
import { graphOf } from '../sketch';

const runOn = (text, vertices = []) => buildRelief(graphOf(text, vertices), 'A');
const blocksOf = (visits, block) => visits.filter((visit) => visit.block === block);

test('a step by hand adds 8,2 and 0,1 exactly, so a tie with 8,3 changes nothing', () => {
  const table = [
    { vertex: 'A', checked: false, weight: 8.2, predecessor: null },
    { vertex: 'B', checked: false, weight: 8.3, predecessor: null },
  ];
  expect(takeStep(graphOf('A-B 0.1'), table, 'A').step.comparisons).toEqual([
    { vertex: 'B', edgeWeight: 0.1, offered: 8.3, previous: 8.3, lowered: false },
  ]);
});

test('the walk names the ties, the neighbours that are left, and the ending', () => {
  const relief = runOn('A-B 1, A-C 1, A-D 2');
  const visits = walkStep(relief, 1);
  expect(blocksOf(visits, 6).map(({ remaining }) => remaining)).toEqual([['C', 'D'], ['D'], []]);
  expect(blocksOf(visits, 5).map(({ table }) => table.map(({ weight }) => weight))).toEqual([
    [0, 1, null, null],
    [0, 1, 1, null],
    [0, 1, 1, 2],
  ]);
  expect(visits.filter(({ table }) => table[0].checked).map(({ block }) => block)).toEqual([7, 8]);
  expect(walkStep(relief, 2).slice(0, 2)).toMatchObject([
    { tied: ['C'] },
    { block: 6, remaining: [] },
  ]);
  expect([2, 3].map((step) => walkStep(relief, step).at(-1).ending)).toEqual([
    null,
    'all-but-one-checked',
  ]);
  expect(walkStep(relief, 0)).toEqual([{ block: 1, step: 0, table: tableAfter(relief, 0) }]);
});

test('reading a route back writes each stop in block 3, and the source at the very end', () => {
  const visits = walkRoute(routeTo(runOn('A-B 1, B-C 2'), 'C'));
  const told = visits.map(
    ({ block, row, predecessor, written, last }) =>
      `${block} ${row.vertex}<${predecessor} ${written.map(({ vertex }) => vertex).join('')}${last ? '.' : ''}`,
  );
  expect(told.join('|')).toBe(
    '1 C<B |2 C<B |3 C<B C|4 C<B C|5 C<B C|2 B<A C.|3 B<A BC.|4 B<A BC.|5 B<A ABC.',
  );
});

test('a first weight is compared with none, and reading starts with nothing written', () => {
  const relief = runOn('A-B 1');
  expect(stepOf(relief, 1).comparisons[0].previous).toBeNull();
  expect(walkRoute(routeTo(relief, 'B'))[0].written).toEqual([]);
});

test('transfers are the stops between the ends', () => {
  const relief = runOn('A-B 1, B-C 1');
  expect(['A', 'B', 'C'].map((vertex) => transfersOf(routeTo(relief, vertex)))).toEqual([0, 0, 1]);
});

test('of the routes with the fewest transfers, the shortest is found', () => {
  const graph = graphOf('A-B 1, B-D 9, A-C 2, C-D 5, B-C 0, B-E 1, E-D 1, X>B 1, X>Y 1');
  const relief = reliefOfFewestTransfers(graph, 'A');
  expect(routeTo(relief, 'D')).toEqual(measureRoute(graph, ['A', 'C', 'D']));
  expect(relief.graph.edges.map(({ from, to, oneWay }) => oneWay && from + to)).toEqual([
    'AB',
    'AC',
    'BD',
    'BE',
    'CD',
  ]);
  expect(relief.graph.vertices).toEqual(graph.vertices);
});

test('with unit weights the run stops once every vertex has a weight, and not with real ones', () => {
  const graph = graphOf('A-B 5, A-C 5, A-D 5, D-E 5');
  const relief = buildRelief(withUnitWeights(graphOf('A-B 5, A-C 5, A-D 5')), 'A');
  expect([relief.stepCount, endingOf(relief.graph, finalTable(relief))]).toEqual([
    1,
    'all-weighted',
  ]);
  expect(relief.graph.edges.map(({ weight }) => weight)).toEqual([1, 1, 1]);
  expect(buildRelief(withUnitWeights(graph), 'A').stepCount).toBe(4);
  expect(runOn('A-B 5, A-C 5, A-D 5').stepCount).toBe(3);
  const cutOff = runOn('A-B 1', ['C', 'D']);
  expect(endingOf(cutOff.graph, finalTable(cutOff))).toBe('rest-unreachable');
  expect(lightestUnchecked(finalTable(cutOff))).toEqual([]);
});

test('names that the collator calls equal still have an order', () => {
  expect(
    [
      ['01', '1'],
      ['1', '01'],
      ['1', '1'],
    ].map(([a, b]) => compareVertices(a, b)),
  ).toEqual([-1, 1, 0]);
  const names = [
    '1e1',
    '0x2',
    '9',
    '09',
    '10',
    '1.5',
    '1.10',
    '-1',
    '0',
    '9007199254740993',
    '9007199254740992',
    '',
  ];
  expect(createGraph({ edges: [], vertices: names }).vertices).toEqual(
    names.toSorted(compareVertices),
  );
});

test('weights keep six places, and have no minus zero', () => {
  expect([-0, 0.1234564, 1e9].map(roundWeight)).toEqual([0, 0.123456, 1e9]);
  expect(routeTo(runOn('A-B 0.000001, B-C 1000000000'), 'C').length).toBe(1000000000.000001);
});

test.each([
  [() => graphOf('A-B -1'), 'negative-weight', 'Вага ребра A–B не може бути від’ємною.'],
  [() => graphOf('A-B x'), 'non-finite-weight', 'Вага ребра A–B має бути скінченним числом.'],
  [() => graphOf('A-B 1000000001'), 'weight-too-large', 'Вага ребра A–B завелика'],
  [
    () => graphOf('A-B 0.000001, B-C 1e9, C-D 1e9, D-E 1e9, E-F 1e9, F-G 1e9'),
    'weight-too-large',
    'додавати їх точно',
  ],
  [() => runOn('B-C 1'), 'unknown-vertex', 'немає вершини «A»'],
  [() => stepOf(runOn('A-B 1'), 0), 'unknown-step', 'Кроку 0 немає: останній — 1.'],
  [() => tableAfter(runOn('A-B 1'), 0.5), 'unknown-step', 'Кроку'],
])('an error has its name, its code and the cause: %#', (act, code, words) => {
  expect(act).toThrow(
    expect.objectContaining({ name: 'GraphError', code, message: expect.stringContaining(words) }),
  );
});

test('heavy weights are refused only if one route could add up to too much', () => {
  const parallel = Array(9).fill('A-B 1e9').join(', ');
  expect(routeTo(runOn(`${parallel}, B-C 0.000001`), 'C').length).toBe(1000000000.000001);
  expect(routeTo(runOn('A-B 1e9, B-C 0.000001', [...'DEFGH']), 'B').length).toBe(1e9);
  expect(routeTo(runOn('A-B 1e9, B-C 1e9, C-D 1e9, D-E 1e9, E-F 1e9'), 'F').length).toBe(5e9);
  expect(routeTo(runOn('A-B 1e9, B-C 1e9, C-D 1e9, D-E 1e9, E-F 1e9, F-G 0.5'), 'G').length).toBe(
    5e9 + 0.5,
  );
});

test('the tree takes the lightest of the edges that lead the right way', () => {
  expect(treeEdges(runOn('B>A 1, A-B 5, B-A 3, A>C 9, C-B 1, C-D 1, B-D 7'))).toEqual([2, 4, 5]);
});

test('water climbs a two-way edge from both ends, and a one-way edge from its start', () => {
  const relief = runOn('A-B 4, A-C 2, B-C 6, B>C 6, B-D 0');
  const [, , twoWay, oneWay, flat] = relief.graph.edges;
  expect([0, 0.5, 1].map(heightAlong(relief, twoWay))).toEqual([4, 5, 2]);
  expect([0, 0.5, 1].map(heightAlong(relief, oneWay))).toEqual([4, 7, 10]);
  expect([2, 3.5, 6].map((level) => dryStretch(relief, twoWay, level))).toEqual([
    [0, 1],
    [0, 0.75],
    null,
  ]);
  expect([3, 4].map((level) => dryStretch(relief, flat, level))).toEqual([[0, 1], null]);
  expect(floodAt(relief, 2).table).toEqual(tableAfter(relief, 2));
});

test('a route crosses the shore at its first vertex that has a weight and no star', () => {
  const relief = runOn('A-B 1, B-C 1, A-C 5, C-D 1');
  const through = (stops) => measureRoute(relief.graph, [...stops]);
  expect(crossingOf(relief, 2, through('ACB'))).toEqual({
    at: 1,
    stop: { vertex: 'C', distance: 5 },
    known: 5,
  });
  expect(crossingOf(relief, 3, through('AB'))).toBeNull();
  expect(crossingOf(relief, 2, through('DC')).at).toBe(1);
});

test('a route round to a step’s vertex leaves the checked ones somewhere else', () => {
  const relief = runOn('A-B 1, C-B 1, A-C 5, C-D 1, A-D 7, D-E 1');
  const stopsAt = (step) => routeRound(relief, step)?.stops.map(({ vertex }) => vertex);
  expect([2, 3, 4].map(stopsAt)).toEqual([[...'ACB'], [...'ADC'], undefined]);
});

test('past 10¹⁵ routes, the count is a floor', () => {
  const countTo = countRoutes(buildRelief(createGraph(cityBlocks(30, 30).network), '1'));
  expect(countTo('900')).toEqual({ count: 1e15, exact: false });
  expect(countTo('62')).toEqual({ count: 3, exact: true });
});

test('an unreachable vertex has no routes, even beside other unreachable ones', () => {
  const relief = runOn('A-B 1, C-D 0, D>B 1');
  expect([countRoutes(relief)('D'), listRoutes(relief, 'D')]).toEqual([
    { count: 0, exact: true },
    [],
  ]);
  expect(listRoutes(relief, 'B')).toEqual([verticesOf(routeTo(relief, 'B'))]);
});
