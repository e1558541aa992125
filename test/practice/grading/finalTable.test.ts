import { expect, test } from 'vitest';
import { buildRelief, finalTable, withUnitWeights } from '../../../src/algorithm';
import {
  finalTablesOf,
  gradeFinalTable,
  validStepsOf,
} from '../../../src/practice/grading/finalTable';
import { causesOf, graphOf, rowOf, withRows } from '../../sketch';

const runOn = (text) => buildRelief(graphOf(text), 'A');
const graded = (relief, rows) => gradeFinalTable(relief, withRows(finalTable(relief), rows));

// The steps check A, B, E, C and F. They end with B 2 A, C 5 B, D 7 E, E 3 A and F 6 C.
const RUN = runOn('A-B 2, A-C 9, B-C 3, B-D 6, A-E 3, E-D 4, E-C 8, C-F 1');
const DIAMOND = runOn('A-B 1, A-C 1, B-D 2, C-D 2');

test.each([
  ['C 9 A', 2, 'missed-improvement'],
  ['F', 4, 'missed-improvement'],
  ['C 5 A', 1, 'old-predecessor'],
  ['C 5 E', 2, 'wrong-predecessor'],
  ['C 5 D', 2, 'wrong-predecessor'],
  ['C 11 E', 1, 'worse-weight'],
  ['C 3 B', 2, 'edge-only'],
  ['D 5 B', 2, 'wrong-edge'],
  ['F 4 A', 1, 'changed-non-adjacent'],
  ['B 1 C', 2, 'changed-checked'],
  ['E 2 D', 3, 'changed-checked'],
  ['F 4', 5, ''],
  ['D 6', 5, ''],
])('the row %s first contradicts step %i, as "%s"', (row, number, cause) => {
  const { findings } = graded(RUN, row);
  expect([findings[0].number, ...causesOf(findings)]).toEqual([number, cause]);
});

test('the earliest contradiction is told, with the row after that step and at the end', () => {
  expect(graded(RUN, 'C 11 E, F').findings).toMatchObject([
    {
      about: 'contradiction',
      step: { vertex: 'A' },
      given: rowOf('C 11 E'),
      after: rowOf('C 9 A'),
      right: rowOf('C* 5 B'),
    },
  ]);
});

test('a row that was never checked was not changed after its check', () => {
  const relief = buildRelief(withUnitWeights(graphOf('A-B 1, A-C 1, B-C 1')), 'A');
  expect(causesOf(graded(relief, 'B 2 C').findings)).toEqual(['']);
});

test('an equal sum from a vertex that is always checked later does not give B_k', () => {
  const { findings } = graded(runOn('A-B 1, A-C 3, B-C 2'), 'C 3 B');
  expect(causesOf(findings)).toEqual(['tie-predecessor']);
});

test('either order of a tie is right', () => {
  expect(finalTablesOf(DIAMOND).map((table) => table[3].predecessor)).toEqual(['B', 'C']);
  expect(['D 3 B', 'D 3 C'].flatMap((row) => graded(DIAMOND, row).findings)).toEqual([]);
});

test.each(['D 3 B', 'D 3 C'])('beside a wrong row, %s still counts as right', (row) => {
  expect(graded(DIAMOND, `B 7 A, ${row}`).nearest[3]).toEqual(rowOf(row));
});

test.each(['D', 'E'])(
  'a missing weight of %s is blamed on the latest step that could give it',
  (row) => {
    expect(graded(runOn('A-B 1, A-C 1, B-D 1, C-E 1'), row).findings[0].number).toBe(3);
  },
);

test('each step may take any vertex that some order of ties takes there', () => {
  const vertices = validStepsOf(runOn('A-B 1, A-C 1, B-D 1, C-E 2')).map((level) =>
    level.map(({ step }) => step.vertex).join(''),
  );
  expect(vertices).toEqual(['A', 'BC', 'CB', 'D']);
});

test('both orders of a tie stay right after its vertex is checked', () => {
  const relief = runOn('A-B 1, A-C 1, B-D 2, C-D 2, D-E 1, E-F 1');
  expect(finalTablesOf(relief).map((table) => table[3].predecessor)).toEqual(['B', 'C']);
  expect(['D 3 B', 'D 3 C'].flatMap((row) => graded(relief, row).findings)).toEqual([]);
});

test('the first row is graded as any other', () => {
  expect(graded(RUN, 'A 4 B').findings).toMatchObject([{ number: 1, given: rowOf('A 4 B') }]);
});
