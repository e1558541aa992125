import { describe, expect, test } from 'vitest';
import { takeStep } from '../../../src/algorithm';
import {
  choosable,
  gradeChoice,
  gradePrediction,
  gradeTable,
  habitsRefuted,
} from '../../../src/practice/grading/step';
import { causesOf, graphOf, rowOf, tableOf, withRows } from '../../sketch';

describe('choosing a vertex', () => {
  const graph = graphOf('A-B 5, A-C 2, A-D 9, A-E 3, C-F 4, E-G 6, D-H 1');
  const table = tableOf('A* 0, B 5 A, C* 2 A, D 9 A, E* 3 A, F 6 C, G 9 E, H');

  test.each([
    ['B', []],
    ['C', ['already-checked']],
    ['D', ['not-lightest']],
    ['F', ['by-number lightest-edge']],
    ['G', ['nearest-neighbour']],
  ])('after E, choosing %s is %j', (vertex, causes) => {
    expect(causesOf(gradeChoice(graph, table, 'E', vertex))).toEqual(causes);
  });

  test('a wrong choice is shown beside the lightest rows', () => {
    expect(gradeChoice(graph, table, 'E', 'D')).toMatchObject([
      { about: 'choice', chosen: rowOf('D 9 A'), lightest: [rowOf('B 5 A')] },
    ]);
  });

  test('of equal edges out of the checked vertices, none is the lightest', () => {
    const even = graphOf('A-B 2, A-C 3, B-D 3, C-D 9');
    const findings = gradeChoice(even, tableOf('A* 0, B* 2 A, C 3 A, D 5 B'), 'B', 'D');
    expect(causesOf(findings)).toEqual(['nearest-neighbour']);
  });

  test('only edges out of the checked vertices decide whether one is the lightest', () => {
    const uneven = graphOf('A-B 2, A-C 3, B-D 2');
    const findings = gradeChoice(uneven, tableOf('A* 0, B* 2 A, C 3 A, D 4 B'), 'B', 'D');
    expect(causesOf(findings)).toEqual(['nearest-neighbour lightest-edge']);
  });

  test('a choice speaks against the habits that would choose otherwise, but not at step 1', () => {
    expect(habitsRefuted(graph, table, 'E', 'B')).toEqual(['nearest-neighbour', 'lightest-edge']);
    expect(habitsRefuted(graph, table, null, 'B')).toEqual([]);
  });

  test('where slips have left no weight, any unchecked vertex will do', () => {
    expect(choosable(tableOf('A* 0, B, C'))).toEqual(['B', 'C']);
  });
});

describe('checking vertex B', () => {
  const graph = graphOf('A-B 2, A-C 9, A-D 4, A-E 3, B-C 3, B-D 2, B-E 6, B-F 20, C-F 7, F-G 1');
  const before = tableOf('A* 0, B 2 A, C 9 A, D 4 A, E 3 A, F, G');
  const right = tableOf('A* 0, B* 2 A, C 5 B, D 4 A, E 3 A, F 22 B, G');
  const graded = (rows) => gradeTable(graph, before, 'B', withRows(right, rows));

  test.each([
    ['C 3 B', 'edge-only'],
    ['C 3 A', 'edge-only'],
    ['C 9 A', 'missed-improvement'],
    ['C 5 A', 'old-predecessor'],
    ['C 5 D', 'wrong-predecessor'],
    ['E 3 B', 'wrong-predecessor'],
    ['E 8 B', 'worse-weight'],
    ['D 4 B', 'tie-predecessor'],
    ['C 7 B', 'addition'],
    ['F 12 B', 'addition'],
    ['C 8 B', 'wrong-edge'],
    ['C 11 B', 'wrong-edge'],
    ['C 4 B', 'wrong-edge addition'],
    ['C 7.5 B', ''],
    ['A* 4 B', 'changed-checked'],
    ['B* 1 A', 'changed-checked'],
    ['G 23 B', 'changed-non-adjacent'],
  ])('the row %s is "%s"', (row, cause) => {
    expect(causesOf(graded(row))).toEqual([cause]);
  });

  test('each wrong row is told with what it held and what it should hold', () => {
    expect(graded('C 5 B')).toEqual([]);
    expect(graded('C 3 B, F')).toMatchObject([
      { about: 'row', before: rowOf('C 9 A'), given: rowOf('C 3 B'), right: rowOf('C 5 B') },
      { comparison: { vertex: 'F', offered: 22 } },
    ]);
  });

  test('a weight that was rubbed out is no slip in a sum', () => {
    const findings = gradeTable(graphOf('A-B 2'), tableOf('A 0, B 5'), 'A', tableOf('A* 0, B'));
    expect(causesOf(findings)).toEqual(['']);
  });

  function predicted(at, weight) {
    const { step } = takeStep(graph, before, 'B');
    const comparison = step.comparisons.find(({ vertex }) => vertex === before[at].vertex);
    return gradePrediction(graph, before[at], step, comparison, weight);
  }

  test('a predicted weight is the lesser of the sum and the old weight', () => {
    expect([predicted(2, 5), predicted(3, 4), predicted(4, 3)]).toEqual([[], [], []]);
    expect(causesOf([predicted(2, 9), predicted(2, 3), predicted(4, 8)].flat())).toEqual([
      'missed-improvement',
      'edge-only',
      'worse-weight',
    ]);
  });

  test('a wrong prediction is never blamed on B_k, which was not asked', () => {
    expect([predicted(2, 9), predicted(4, 8)].flat()).toMatchObject([
      { given: rowOf('C 9 B'), right: rowOf('C 5 B') },
      { given: rowOf('E 8 A'), right: rowOf('E 3 A') },
    ]);
  });
});
