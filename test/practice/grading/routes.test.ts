import { describe, expect, test } from 'vitest';
import { buildRelief, routeTo, verticesOf } from '../../../src/algorithm';
import { readStops } from '../../../src/practice/grading/entries';
import { equalRoute, gradeRoute, partingRow } from '../../../src/practice/grading/route';
import { bestRoute, gradeTrip } from '../../../src/practice/grading/trip';
import { causesOf, graphOf, networkOf } from '../../sketch';

describe('reading A (0) – C (3) – D (7) from the table', () => {
  const graph = graphOf('A-B 1, B-C 2, C-D 4, A-C 3, B-D 9');
  const right = routeTo(buildRelief(graph, 'A'), 'D');
  const graded = (typed, length) => gradeRoute(graph, right, readStops(graph, typed).value, length);

  test.each([
    ['A C D', 7, []],
    ['A(0) C(3) D(7)', 7, []],
    ['D C A', 7, ['reversed-route']],
    ['A C', 7, ['wrong-ends']],
    ['C D', 7, ['wrong-ends']],
    ['A B D', 10, ['off-table']],
    ['A B D', 11, ['off-table', 'wrong-length']],
    ['A D', 8, ['off-table', 'wrong-length']],
    ['A C D', 10, ['summed-weights']],
    ['A C D(8)', 8, ['wrong-length']],
    ['A C D(8)', 7, ['wrong-length']],
    ['A C(8) D', 8, ['wrong-length', 'wrong-length']],
  ])('%s with length %i is %j', (typed, length, causes) => {
    expect(causesOf(graded(typed, length))).toEqual(causes);
  });

  test('a slip is placed in the route, in a bracket or in the length', () => {
    expect([...graded('A B D', 7), ...graded('A C(4) D', 8)]).toMatchObject([
      { about: 'route', given: ['A', 'B', 'D'] },
      { about: 'length', vertex: 'C', inBrackets: true, given: 4 },
      { about: 'length', vertex: 'D', inBrackets: false, given: 8 },
    ]);
  });

  test('an equal route has the same ends and length, and is not the table’s own', () => {
    const equals = ['A B C D', 'A C D', 'A B D', 'D C A', 'A D'].map(
      (typed) => equalRoute(graph, right, readStops(graph, typed).value)?.stops.length,
    );
    expect(equals).toEqual([4, undefined, undefined, undefined, undefined]);
  });
});

test.each([
  ['ACD', 'C'],
  ['ABXD', 'D'],
  ['ABC', 'D'],
  ['XBCD', 'B'],
  ['XABCD', 'A'],
])('read backwards, %s parts from ABCD at row %s', (given, row) => {
  expect(partingRow([...given], [...'ABCD'])).toBe(row);
});

describe('a route that the table does not hold', () => {
  const network = networkOf('A-B 1, B-C 1, A-D 3, D-C 3, A-C 9, C-E 1, A>X 1, Y>A 1');
  const setup = { network, source: 'A', unit: false };
  const VIA = { destination: 'C', via: 'D' };
  const ROUND = { destination: 'C', closed: ['A', 'B'] };
  const CUT_OFF = { destination: 'E', closed: ['C'] };
  const graded = (trip, stops, length) =>
    gradeTrip(setup, trip, stops && { stops: [...stops], length });

  test('goes through the given vertex or round the closure, if any does', () => {
    const trips = [VIA, ROUND, CUT_OFF, { ...VIA, via: 'X' }, { ...VIA, via: 'Y' }];
    expect(
      trips
        .map((trip) => bestRoute(setup, trip))
        .map((route) => route && verticesOf(route).join('')),
    ).toEqual(['ADC', 'ADC', null, null, null]);
  });

  test.each([
    [VIA, 'ADC', 6, []],
    [ROUND, 'ADC', 6, []],
    [CUT_OFF, null, 0, []],
    [ROUND, null, 0, ['missed-detour']],
    [VIA, 'CDA', 6, ['reversed-route']],
    [VIA, 'AD', 3, ['wrong-ends']],
    [VIA, 'ABDC', 6, ['no-road']],
    [VIA, 'ABC', 2, ['skipped-stop']],
    [ROUND, 'ABC', 2, ['through-closed']],
    [ROUND, 'AC', 9, ['longer-route']],
    [ROUND, 'ADC', 2, ['old-length']],
    [VIA, 'ADC', 5, ['wrong-total']],
  ])('for %j, %s with length %i is %j', (trip, stops, length, causes) => {
    expect(causesOf(graded(trip, stops, length))).toEqual(causes);
  });

  test('a slip is told with the missing road, or with the route that was added wrongly', () => {
    expect(
      [graded(VIA, 'ABDC', 6), graded(ROUND, null, 0), graded(VIA, 'ADC', 5)].flat(),
    ).toMatchObject([
      { about: 'trip', given: [...'ABDC'], gap: ['B', 'D'] },
      { given: null, right: { length: 6 } },
      { about: 'total', given: 5, route: { length: 6 } },
    ]);
  });
});
