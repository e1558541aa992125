import { describe, expect, test } from 'vitest';
import { verticesOf } from '../../../src/algorithm';
import { gradeBoundary } from '../../../src/practice/grading/boundary';
import {
  bestRival,
  gradeOnlyShortest,
  repairsOf,
} from '../../../src/practice/grading/onlyShortest';
import { gradeDepots, gradeFinalWeights, reachesOf } from '../../../src/practice/grading/picks';
import { firstFit } from '../../../src/practice/grading/values';
import { causesOf, graphOf, networkOf, tableOf } from '../../sketch';

describe('which weights are final', () => {
  const table = tableOf('A* 0, B* 1 A, C 2 A, D 2 B, E 3 B, F');
  const graded = (picked) => gradeFinalWeights(table, [...picked]);

  test('the checked ones, and every lightest unchecked one', () => {
    expect(graded('ABCD')).toEqual([]);
  });

  test('rows that are wrong for one reason are told together', () => {
    expect(graded('ACEF')).toEqual([
      { about: 'final', causes: ['provisional-as-final'], rows: table.slice(4) },
      { about: 'final', causes: ['checked-can-fall'], rows: [table[1]] },
      { about: 'final', causes: ['only-starred'], rows: [table[3]] },
    ]);
  });
});

describe('two depots, A and Z', () => {
  const graph = graphOf('A-B 9, B-C 1, C-Z 1, A-D 2, D-Z 2, A-E 1, E-Z 5');
  const graded = (picked) => gradeDepots(graph, ['A', 'Z'], [...picked]);

  test('a vertex goes to the nearer one, or to either if they tie', () => {
    expect([graded('BC'), graded('BCD')]).toEqual([[], []]);
  });

  test('a wrong depot is put down to counting edges only if it is fewer edges away', () => {
    expect(graded('E')).toMatchObject([
      { about: 'depot', causes: ['fewer-edges'], vertex: 'B', given: 'A', distances: [6, 2] },
      { causes: ['farther-depot'], vertex: 'C', given: 'A' },
      { causes: ['farther-depot'], vertex: 'E', given: 'Z' },
    ]);
    const mirrored = gradeDepots(graph, ['Z', 'A'], [...'BE']);
    expect(causesOf(mirrored)).toEqual(['fewer-edges']);
  });

  test('a depot that cannot reach a vertex is endlessly far from it', () => {
    expect(reachesOf(graphOf('A>B 1, Z>C 2'), ['A', 'Z'])).toEqual([
      { vertex: 'B', distances: [1, Infinity] },
      { vertex: 'C', distances: [Infinity, 2] },
    ]);
  });
});

describe('making a route the only shortest one', () => {
  const network = networkOf('A-B 4, B-D 4, A-C 2, C-D 3.5, B-C 9');
  const route = [...'ABD'];

  test.each([
    ['A-B 1, B-C 1, A-C 3', []],
    ['A-B 1, B-C 1, A-C 2', ['equal-rival']],
    ['A-B 1, B-C 1, A-C 1', ['shorter-rival']],
    ['A-B 1, B-C 1', []],
  ])('in %s the route ABC has %j', (edges, causes) => {
    expect(causesOf(gradeOnlyShortest(networkOf(edges), [...'ABC']))).toEqual(causes);
  });

  test.each([
    ['B-C 1, A-B 1, A-X 1, X-B 1, B-Y 5, Y-C 5, A-Z 9', 'AXBC'],
    ['B-C 1, A-B 1, A-X 5, X-B 5, B-Y 1, Y-C 1, Z-A 9', 'ABYC'],
  ])('in %s its best rival is %s', (edges, rival) => {
    expect(verticesOf(bestRival(graphOf(edges), [...'ABC'])).join('')).toBe(rival);
  });

  test('its own edge must fall below a bound, or an edge of every rival rise above one', () => {
    expect(repairsOf(network, route)).toEqual([
      { index: 0, side: 'below', bound: 1.5, example: 1 },
      { index: 1, side: 'below', bound: 1.5, example: 1 },
      { index: 2, side: 'above', bound: 4.5, example: 5 },
      { index: 3, side: 'above', bound: 6, example: 7 },
    ]);
  });

  test('no weight falls below zero, and an edge between its ends is no part of it', () => {
    expect(repairsOf(networkOf('A-B 1, B-C 1, A-C 1'), [...'ABC'])).toEqual([
      { index: 2, side: 'above', bound: 2, example: 3 },
    ]);
  });

  test('an edge that only touches its start is no part of it either', () => {
    expect(repairsOf(networkOf('A-B 3, X-A 1, X-B 1'), [...'AB']).map(({ side }) => side)).toEqual([
      'below',
      'above',
      'above',
    ]);
  });

  test('of the weights that make it win, only the nearest is the boundary', () => {
    const repair = repairsOf(network, route)[3];
    expect(
      [5, 6, 7, 8].flatMap((weight) => gradeBoundary(network, route, repair, weight)),
    ).toMatchObject([
      { about: 'rival', causes: ['shorter-rival'], route: { length: 8 }, rival: { length: 7 } },
      { causes: ['equal-rival'] },
      { about: 'boundary', causes: ['past-boundary'], side: 'above', given: 8, right: 7 },
    ]);
  });
});

test('a slip in a lesson gets the first name that fits, or none', () => {
  expect(firstFit({ flooded: false, 'higher-on-shore': true, 'off-shore': true })).toBe(
    'higher-on-shore',
  );
  expect(firstFit({ flooded: false })).toBeNull();
});
