import { describe, expect, test } from 'vitest';
import { verticesOf } from '../../../src/algorithm';
import { boundary, depots, final } from '../../../src/practice/questions';
import { rivalMistakes } from '../../../src/practice/questions/change';
import { bestRival, repairsOf } from '../../../src/practice/solving/rivals';
import { reachesOf } from '../../../src/practice/solving/trips';
import { graphOf, kindsOf, networkOf, runOf } from '../../sketch';
import { plainText } from '../sample';

const picking = (turn, picked) =>
  turn.judge(Object.fromEntries([...picked].map((vertex) => [`m${vertex}`, '1']))).mistakes;

describe('which weights are final in A* 0, B* 1, C 2, D 2, E 3, F', () => {
  const turn = final.pose(runOf('A-B 1, A-C 2, B-D 1, B-E 2, E-F 1'), { step: 2 });
  const graded = (picked) => picking(turn, picked);

  test('the checked ones, and every lightest unchecked one', () => {
    expect(graded('ABCD')).toEqual([]);
  });

  test('rows that are wrong for one reason are told together', () => {
    expect(graded('ACEF')).toMatchObject([
      { kinds: ['provisional-as-final'], fields: ['mE'], marks: { faulty: ['E', 'F'] } },
      { kinds: ['checked-can-fall'], fields: ['picked'], marks: { faulty: ['B'] } },
      { kinds: ['only-starred'], fields: ['picked'], marks: { faulty: ['D'] } },
    ]);
  });
});

describe('two depots, A and Z', () => {
  const EDGES = 'A-B 9, B-C 1, C-Z 1, A-D 2, D-Z 2, A-E 1, E-Z 5';
  const graded = (picked) => picking(depots.pose(runOf(EDGES), { second: 'Z' }), picked);

  test('a vertex goes to the nearer one, or to either if they tie', () => {
    expect([graded('BC'), graded('BCD')]).toEqual([[], []]);
  });

  test('a wrong depot is put down to counting edges only if it is fewer edges away', () => {
    expect(graded('E')).toMatchObject([
      { kinds: ['fewer-edges'], fields: ['mB'] },
      { kinds: ['farther-depot'], fields: ['mC'] },
      { kinds: ['farther-depot'], fields: ['mE'] },
    ]);
    expect(plainText(graded('E')[0].explanation)).toMatch(/центрові A.* A — 6.* Z — 2/);
    const mirrored = picking(depots.pose(runOf(EDGES, false, 'Z'), { second: 'A' }), 'BE');
    expect(kindsOf(mirrored)).toEqual(['fewer-edges']);
  });

  test('a depot that cannot reach a vertex is endlessly far from it', () => {
    expect(reachesOf(graphOf('A>B 1, Z>C 2'), ['A', 'Z'])).toEqual([
      { vertex: 'B', distances: [1, Infinity] },
      { vertex: 'C', distances: [Infinity, 2] },
    ]);
  });
});

describe('making a route the only shortest one', () => {
  const run = runOf('A-B 4, B-D 4, A-C 2, C-D 3.5, B-C 9');
  const route = [...'ABD'];

  test.each([
    ['A-B 1, B-C 1, A-C 3', []],
    ['A-B 1, B-C 1, A-C 2', ['equal-rival']],
    ['A-B 1, B-C 1, A-C 1', ['shorter-rival']],
    ['A-B 1, B-C 1', []],
  ])('in %s the route ABC has %j', (edges, kinds) => {
    expect(kindsOf(rivalMistakes(networkOf(edges), [...'ABC']))).toEqual(kinds);
  });

  test.each([
    ['B-C 1, A-B 1, A-X 1, X-B 1, B-Y 5, Y-C 5, A-Z 9', 'AXBC'],
    ['B-C 1, A-B 1, A-X 5, X-B 5, B-Y 1, Y-C 1, Z-A 9', 'ABYC'],
  ])('in %s its best rival is %s', (edges, rival) => {
    expect(verticesOf(bestRival(graphOf(edges), [...'ABC'])).join('')).toBe(rival);
  });

  test('its own edge must fall below a bound, or an edge of every rival rise above one', () => {
    expect(repairsOf(run.setup.network, route)).toEqual([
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
    const turn = boundary.pose(run, { via: 'A B D', edge: 'C D' });
    const mistakes = ['5', '6', '7', '8'].flatMap((weight) => turn.judge({ weight }).mistakes);
    expect(kindsOf(mistakes)).toEqual(['shorter-rival', 'equal-rival', 'past-boundary']);
    expect(mistakes.map(({ explanation }) => plainText(explanation))).toEqual([
      expect.stringMatching(/протяжність 8.* коротший: 7/),
      expect.stringMatching(/однакову протяжність — 8/),
      expect.stringMatching(/Вага 8 .* найменша .* — 7/),
    ]);
  });

  test.each(['', '2,5', 'x'])(
    'the boundary «%s» is refused with no fraction for a model',
    (weight) => {
      const { problems } = boundary.pose(run, { via: 'A B D', edge: 'C D' }).judge({ weight });
      expect(problems).toEqual({ weight: 'Тут потрібне ціле число.' });
    },
  );
});
