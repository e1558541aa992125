import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { fileName, rangesOf } from '../../src/classroom/wording';
import { laidOut } from '../../src/networks/picture/layout';
import { makeTask } from '../../src/practice/tasks';
import { ownTask } from '../../src/practice/tasks/own';
import { rivalMistakes } from '../../src/practice/questions/change';
import { withWeight } from '../../src/networks/network';
import { edgeName } from '../../src/text/notation';

const DIAMOND = laidOut(readGraph('A B 1\nA C 1\nB D 2,5\nC D 2,5\nE -> A 1').graph);
const keyOf = (kind) =>
  ownTask(DIAMOND, 'A', kind)
    .key()
    .cells.map((cell) => cell.join(': ').replace(/\s/g, ' '));

test('a brief key names every predecessor that an order of ties can give', () => {
  expect(keyOf('relief')).toEqual(['A: 0', 'B: 1 (A)', 'C: 1 (A)', 'D: 3,5 (B/C)', 'E: 999']);
});

test('a brief key gives a route with its length', () => {
  expect(keyOf('routes')).toContainEqual(expect.stringMatching(/^Шлях \d: A–B–D \(3,5\)$/));
});

test('a sheet about three routes marks none of them, and its key answers each question', () => {
  const task = makeTask({ kind: 'weight', size: 8, variant: 1, version: 3 });
  const { marks, questions } = task.sheet();
  expect([marks, questions.length]).toEqual([{ centres: [] }, 3]);
  expect(task.key().cells).toEqual(
    task.repairs.map(({ example }, at) => [`Запитання ${at + 1}`, `${example}`]),
  );
});

test('runs of numbers are shortened, and a name makes a safe file name', () => {
  expect(rangesOf([2, 3, 5, 6, 7, 12])).toBe('2, 3, 5–7, 12');
  expect(fileName('робота 7 ../Кам’янець: "А"', 'txt')).toBe('робота 7 Кам’янець А.txt');
});

test('a weight just on the key’s side of its bound makes the route win, and the bound does not', () => {
  const signs = new Set();
  for (let variant = 1; variant <= 20; variant++) {
    const { key, setup, route } = makeTask({ kind: 'weight', size: 8, variant });
    for (const way of key().cells[0][1].split('; ')) {
      const [name, sign, text] = way.split('\u00a0');
      const index = setup.network.edges.findIndex((edge) => edgeName(edge) === name);
      const bound = Number(text.replace(',', '.'));
      const wins = (weight) =>
        rivalMistakes(withWeight(setup.network, index, weight), route).length === 0;
      expect([wins(bound + (sign === '<' ? -0.01 : 0.01)), wins(bound)]).toEqual([true, false]);
      signs.add(sign);
    }
  }
  expect(signs).toEqual(new Set('<>'));
});
