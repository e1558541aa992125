import { describe, expect, test } from 'vitest';
import { choose, lower, table as fill } from '../../../src/practice/questions';
import { cellsOf, kindsOf, runOf, tableOf, withRows } from '../../sketch';
import { plainText } from '../sample';

function choosing(edges, rows, last) {
  const table = tableOf(rows);
  return choose.pose({ ...runOf(edges), own: { table, clean: table, last } }, { step: 2 });
}

function filling(edges, rows, chosen) {
  const table = tableOf(rows);
  return fill.pose({ ...runOf(edges), own: { table, clean: table, chosen } }, { step: 1 });
}

describe('choosing a vertex', () => {
  const after = (last) =>
    choosing(
      'A-B 5, A-C 2, A-D 9, A-E 3, C-F 4, E-G 6, D-H 1',
      'A* 0, B 5 A, C* 2 A, D 9 A, E* 3 A, F 6 C, G 9 E, H',
      last,
    );

  test.each([
    ['B', []],
    ['C', ['already-checked']],
    ['D', ['not-lightest']],
    ['F', ['by-number lightest-edge']],
    ['G', ['nearest-neighbour']],
  ])('after E, choosing %s is %j', (vertex, kinds) => {
    expect(kindsOf(after('E').judge({ vertex }).mistakes)).toEqual(kinds);
  });

  test('a wrong choice is shown beside the lightest rows', () => {
    const [{ marks, explanation }] = after('E').judge({ vertex: 'D' }).mistakes;
    expect(marks).toEqual({ faulty: ['D'], targets: ['B'] });
    expect(plainText(explanation)).toMatch(/PD = 9.* вершина B має меншу вагу — 5/);
  });

  test('of equal edges out of the checked vertices, none is the lightest', () => {
    const even = choosing('A-B 2, A-C 3, B-D 3, C-D 9', 'A* 0, B* 2 A, C 3 A, D 5 B', 'B');
    expect(kindsOf(even.judge({ vertex: 'D' }).mistakes)).toEqual(['nearest-neighbour']);
  });

  test('only edges out of the checked vertices decide whether one is the lightest', () => {
    const uneven = choosing('A-B 2, A-C 3, B-D 2', 'A* 0, B* 2 A, C 3 A, D 4 B', 'B');
    expect(kindsOf(uneven.judge({ vertex: 'D' }).mistakes)).toEqual([
      'nearest-neighbour lightest-edge',
    ]);
  });

  test('a choice speaks against the mistakes that would choose otherwise, but not at step 1', () => {
    expect(after('E').refutes({ vertex: 'B' })).toEqual(['nearest-neighbour', 'lightest-edge']);
    expect(after(null).refutes({ vertex: 'B' })).toEqual([]);
  });

  test('where mistakes have left no weight, any unchecked vertex will do', () => {
    const turn = choosing('A-B 1, B-C 1', 'A* 0, B, C', 'A');
    expect([...'ABC'].map((vertex) => turn.judge({ vertex }).mistakes.length)).toEqual([1, 0, 0]);
  });
});

describe('checking vertex B', () => {
  const EDGES = 'A-B 2, A-C 9, A-D 4, A-E 3, B-C 3, B-D 2, B-E 6, B-F 20, C-F 7, F-G 1';
  const turn = filling(EDGES, 'A* 0, B 2 A, C 9 A, D 4 A, E 3 A, F, G', 'B');
  const right = tableOf('A* 0, B* 2 A, C 5 B, D 4 A, E 3 A, F 22 B, G');
  const graded = (rows) => turn.judge(cellsOf(withRows(right, rows))).mistakes;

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
  ])('the row %s is "%s"', (row, kind) => {
    expect(kindsOf(graded(row))).toEqual([kind]);
  });

  test('each wrong row is told with its wrong cells, and what they should hold', () => {
    expect(graded('C 5 B')).toEqual([]);
    const mistakes = graded('C 3 B, D 4 B, F');
    expect(mistakes.map(({ fields }) => fields.join())).toEqual(['pC', 'bD', 'pF,bF']);
    expect(plainText(mistakes[0].explanation)).toMatch(/хибно: PC = 3\..*має бути PC = 5, Bk = B/);
  });

  test('a weight that was rubbed out is no mistake in a sum', () => {
    const { mistakes } = filling('A-B 2', 'A 0, B 5', 'A').judge(cellsOf(tableOf('A 0, B')));
    expect(kindsOf(mistakes)).toEqual(['']);
  });

  const predicted = (to, weight) =>
    lower.pose(runOf(EDGES), { step: 2, to }).judge({ [`p${to}`]: `${weight}` }).mistakes;

  test('a predicted weight is the lesser of the sum and the old weight', () => {
    expect([predicted('C', 5), predicted('D', 4), predicted('E', 3)]).toEqual([[], [], []]);
    const wrong = [predicted('C', 9), predicted('C', 3), predicted('E', 8), predicted('F', 999)];
    expect(kindsOf(wrong.flat())).toEqual([
      'missed-improvement',
      'edge-only',
      'worse-weight',
      'missed-improvement',
    ]);
  });

  test('a wrong prediction is never blamed on B_k, which was not asked', () => {
    const wrong = [predicted('C', 9), predicted('E', 8)].flat();
    expect(wrong.map(({ fields }) => fields)).toEqual([['pC'], ['pE']]);
  });
});
