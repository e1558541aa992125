import { expect, test } from 'vitest';
import { finalTable } from '../../../src/algorithm';
import { paper } from '../../../src/practice/questions';
import { finalTablesOf } from '../../../src/practice/solving/methods';
import { validStepsOf } from '../../../src/practice/solving/ties';
import { cellsOf, kindsOf, runOf, withRows } from '../../sketch';
import { plainText } from '../sample';

const answerOf = (run, rows) => cellsOf(withRows(finalTable(run.relief), rows));
const graded = (run, rows) => paper.pose(run, {}).judge(answerOf(run, rows));

// The steps check A, B, E, C and F. They end with B 2 A, C 5 B, D 7 E, E 3 A and F 6 C.
const RUN = runOf('A-B 2, A-C 9, B-C 3, B-D 6, A-E 3, E-D 4, E-C 8, C-F 1');
const DIAMOND = runOf('A-B 1, A-C 1, B-D 2, C-D 2');

test.each([
  ['C 9 A, F 10 C', ''],
  ['C 11 E, F 12 C', ''],
  ['F', ''],
  ['F 4', ''],
  ['C 5 D', 'wrong-predecessor'],
  ['F 4 A', 'changed-non-adjacent'],
  ['F 16 C', 'addition'],
  ['F 13 C', 'wrong-edge'],
  ['F 1 C', 'edge-only'],
  // The edge's own weight, but also a sum that is out by 2.
  ['C 3 B, F 4 C', ''],
])('of %s the first row alone is a mistake, called "%s"', (rows, kind) => {
  const { mistakes } = graded(RUN, rows);
  expect([mistakes[0].subject, ...kindsOf(mistakes)]).toEqual([`Рядок ${rows[0]}`, kind]);
});

test('a mistake is told with the step that gives its row, and with the rows that follow from it', () => {
  expect(plainText(graded(RUN, 'C 11 E, F 12 C').mistakes[0].worked)).toBe(
    'У рядку C у вас PC = 11, Bk = E, а має бути PC = 5, Bk = B. На кроці 2 перевіряють вершину B: P′C = 2 + 3 = 5. ' +
      'Хибний також рядок F, але це лише наслідок, і балів за нього не знято.',
  );
});

test('two slips are two mistakes, and neither is named; with more, every wrong row is one', () => {
  const rows = (given) =>
    graded(RUN, given).mistakes.map(({ row, kinds }) => [row, ...kinds].join());
  expect(rows('C 15 B, F 16 C, D 17 E')).toEqual(['C', 'D']);
  expect(rows('B 1 A, C 1 A, D 1 A, F 2 C')).toEqual(['B', 'C', 'D', 'F']);
});

test.each(['B', 'C'])('a wrong sum through %s is explained by the order that takes it', (from) => {
  const [{ worked }] = graded(DIAMOND, `D 4 ${from}`).mistakes;
  expect(plainText(worked)).toMatch(`На кроці 2 перевіряють вершину ${from}`);
  expect(plainText(worked)).toMatch(`має бути PD = 3, Bk = ${from}`);
});

test('either order of a tie is right', () => {
  expect(finalTablesOf(DIAMOND.relief).map((table) => table[3].predecessor)).toEqual(['B', 'C']);
  expect(['D 3 B', 'D 3 C'].flatMap((row) => graded(DIAMOND, row).mistakes)).toEqual([]);
});

test.each(['D 3 B', 'D 3 C'])('beside a wrong row, %s still counts as right', (row) => {
  expect(paper.pose(DIAMOND, {}).earns(answerOf(DIAMOND, `B 7 A, ${row}`), 'Рядок D')).toBe(true);
});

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
