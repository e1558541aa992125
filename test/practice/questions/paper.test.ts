import { expect, test } from 'vitest';
import { finalTable } from '../../../src/algorithm';
import { paper } from '../../../src/practice/questions';
import { finalTablesOf, validStepsOf } from '../../../src/practice/solving/ties';
import { cellsOf, kindsOf, runOf, withRows } from '../../sketch';
import { plainText } from '../sample';

const answerOf = (run, rows) => cellsOf(withRows(finalTable(run.relief), rows));
const graded = (run, rows) => paper.pose(run, {}).judge(answerOf(run, rows));
const placeOf = (run, rows) => graded(run, rows).mistakes[0].place;

// The steps check A, B, E, C and F. They end with B 2 A, C 5 B, D 7 E, E 3 A and F 6 C.
const RUN = runOf('A-B 2, A-C 9, B-C 3, B-D 6, A-E 3, E-D 4, E-C 8, C-F 1');
const DIAMOND = runOf('A-B 1, A-C 1, B-D 2, C-D 2');

test.each([
  ['C 9 A', 2, 'missed-improvement'],
  ['F', 4, 'missed-improvement'],
  ['C 5 A', 2, 'old-predecessor'],
  ['C 5 E', 3, 'wrong-predecessor'],
  ['C 5 D', 2, 'wrong-predecessor'],
  ['C 11 E', 3, 'worse-weight'],
  ['C 3 B', 2, 'edge-only'],
  ['D 5 B', 2, 'wrong-edge'],
  ['F 4 A', 1, 'changed-non-adjacent'],
  ['B 1 C', 4, 'changed-checked'],
  ['E 2 D', 1, 'changed-checked'],
  ['F 4', 4, ''],
  ['D 6', 3, ''],
])('the row %s went wrong at step %i, as "%s"', (row, number, kind) => {
  const { mistakes } = graded(RUN, row);
  expect([mistakes[0].place, ...kindsOf(mistakes)]).toEqual([
    `Крок ${number}, рядок ${row[0]}`,
    kind,
  ]);
});

test.each([
  ['C 11 E, F', /кроці 3 .* E: P′C = 3 \+ 8 = 11\. .* має бути PC = 5, Bk = B\. У вас PC = 11/],
  ['F 4 A', /кроці 1 .* A, але ребра від неї до вершини F немає\. .* PF = 6, Bk = C/],
  ['B 1 C', /кроці 4 .* C, а рядок B тоді вже остаточний\. .* PB = 2, Bk = A/],
])('of %s the row that went wrong first is told, as the last table has it', (rows, words) => {
  expect(plainText(graded(RUN, rows).mistakes[0].worked)).toMatch(words);
});

test.each(['B', 'C'])('a wrong sum through %s is explained by the order that takes it', (from) => {
  const [{ worked }] = graded(DIAMOND, `D 4 ${from}`).mistakes;
  expect(plainText(worked)).toMatch(`На кроці 2 перевіряють вершину ${from}`);
  expect(plainText(worked)).toMatch(`має бути PD = 3, Bk = ${from}`);
});

test('a row that was never checked was not changed after its check', () => {
  const run = runOf('A-B 1, A-C 1, B-C 1', true);
  expect(kindsOf(graded(run, 'B 2 C').mistakes)).toEqual(['']);
});

test('an equal sum from a vertex that is always checked later does not give B_k', () => {
  const { mistakes } = graded(runOf('A-B 1, A-C 3, B-C 2'), 'C 3 B');
  expect(kindsOf(mistakes)).toEqual(['tie-predecessor']);
});

test('either order of a tie is right', () => {
  expect(finalTablesOf(DIAMOND.relief).map((table) => table[3].predecessor)).toEqual(['B', 'C']);
  expect(['D 3 B', 'D 3 C'].flatMap((row) => graded(DIAMOND, row).mistakes)).toEqual([]);
});

test.each(['D 3 B', 'D 3 C'])('beside a wrong row, %s still counts as right', (row) => {
  expect(paper.pose(DIAMOND, {}).earns(answerOf(DIAMOND, `B 7 A, ${row}`), 'Рядок D')).toBe(true);
});

test.each(['D', 'E'])(
  'a missing weight of %s is blamed on the latest step that could give it',
  (row) => {
    expect(placeOf(runOf('A-B 1, A-C 1, B-D 1, C-E 1'), row)).toBe(`Крок 3, рядок ${row}`);
  },
);

test('each step may take any vertex that some order of ties takes there', () => {
  const vertices = validStepsOf(runOf('A-B 1, A-C 1, B-D 1, C-E 2').relief).map((level) =>
    level.map(({ step }) => step.vertex).join(''),
  );
  expect(vertices).toEqual(['A', 'BC', 'CB', 'D']);
});

test('both orders of a tie stay right after its vertex is checked', () => {
  const run = runOf('A-B 1, A-C 1, B-D 2, C-D 2, D-E 1, E-F 1');
  expect(finalTablesOf(run.relief).map((table) => table[3].predecessor)).toEqual(['B', 'C']);
  expect(['D 3 B', 'D 3 C'].flatMap((row) => graded(run, row).mistakes)).toEqual([]);
});

test('the first row is graded as any other', () => {
  expect(graded(RUN, 'A 4 B').mistakes).toMatchObject([{ row: 'A', fields: ['pA', 'bA'] }]);
});
