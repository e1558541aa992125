import { describe, expect, test } from 'vitest';
import { verticesOf } from '../../../src/algorithm';
import { route, shortest } from '../../../src/practice/questions';
import { partingRow } from '../../../src/practice/questions/route';
import { bestRoute } from '../../../src/practice/solving/trips';
import { kindsOf, runOf } from '../../sketch';
import { plainText } from '../sample';

describe('reading A (0) – C (3) – D (7) from the table', () => {
  const turn = route.pose(runOf('A-B 1, B-C 2, C-D 4, A-C 3, B-D 9'), { to: 'D' });
  const graded = (typed, length) => turn.judge({ route: typed, length: `${length}` }).mistakes;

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
  ])('%s with length %i is %j', (typed, length, kinds) => {
    expect(kindsOf(graded(typed, length))).toEqual(kinds);
  });

  test('a mistake is placed in the route, in a bracket or in the length', () => {
    expect([...graded('A B D', 7), ...graded('A C(4) D', 8)]).toMatchObject([
      { subject: 'Шлях', fields: ['route'], marks: { wrong: ['A', 'B', 'D'] } },
      { subject: 'Дужки біля вершини C', fields: ['route'] },
      { subject: 'Протяжність', fields: ['length'], marks: { faulty: ['D'] } },
    ]);
  });

  test('an equal route has the same ends and length, and is not the table’s own', () => {
    const equals = ['A B C D', 'A C D', 'A B D', 'D C A', 'A D'].filter((typed) =>
      turn.objection({ route: typed }),
    );
    expect(equals).toEqual(['A B C D']);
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
  const run = runOf('A-B 1, B-C 1, A-D 3, D-C 3, A-C 9, C-E 1, A>X 1, Y>A 1');
  const VIA = { destination: 'C', via: 'D' };
  const ROUND = { destination: 'C', closed: ['A', 'B'] };
  const CUT_OFF = { destination: 'E', closed: ['C'] };
  const graded = (trip, stops, length) =>
    shortest
      .pose(run, { ...trip, to: trip.destination })
      .judge(stops ? { route: [...stops].join(), length: `${length}` } : { none: '1' }).mistakes;

  test('goes through the given vertex or round the closure, if any does', () => {
    const trips = [VIA, ROUND, CUT_OFF, { ...VIA, via: 'X' }, { ...VIA, via: 'Y' }];
    expect(
      trips
        .map((trip) => bestRoute(run.setup, trip))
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
  ])('for %j, %s with length %i is %j', (trip, stops, length, kinds) => {
    expect(kindsOf(graded(trip, stops, length))).toEqual(kinds);
  });

  test('a mistake is told with the missing road, or with the route that was added wrongly', () => {
    const told = [graded(VIA, 'ABDC', 6), graded(ROUND, null, 0), graded(VIA, 'ADC', 5)]
      .flat()
      .map(({ nudge, explanation }) => plainText([...nudge, ...explanation]));
    expect(told).toEqual([
      expect.stringContaining('після вершини B іде вершина D'),
      expect.stringMatching(/«шляху немає».* протяжністю 6/),
      expect.stringMatching(/записано як 5.* 3 \+ 3 = 6/),
    ]);
  });
});
