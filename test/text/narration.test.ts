import { expect, test } from 'vitest';
import {
  buildRelief,
  createGraph,
  finalTable,
  stepOf,
  tableAfter,
  walkStep,
} from '../../src/algorithm';
import { chartOfRun } from '../../src/components/views/Flowchart/charts';
import { bookSetup } from '../../src/networks/ready/book';
import { reliefOf } from '../../src/networks/setup';
import { tellBlock, tellRoute, tellWorking } from '../../src/text/narration';

const plain = (rich) => rich.map((part) => part.strong ?? part.letter ?? part).join('');
const runOf = (...edges) =>
  buildRelief(
    createGraph({ edges: edges.map(([from, to, weight]) => ({ from, to, weight })) }),
    'A',
  );
const endOfStep = (relief, step) => plain(tellBlock(relief, walkStep(relief, step).at(-1)));
const blockOf = (relief, number) =>
  chartOfRun(relief).blocks[number - 1].lines.map(plain).join(' ');

test('block 8 states the rule that really stops the run', () => {
  const [weighted, unit] = [false, true].map((ones) => reliefOf(bookSetup(ones)));
  expect(endOfStep(weighted, 2)).toMatch(/n.=.8, тож позначок потрібно 7/);
  expect(blockOf(weighted, 8)).toMatch(/n.−.1 вершин/);

  expect(endOfStep(unit, 2)).toContain('Вагу 999 ще мають кілька вершин,');
  expect(endOfStep(unit, 6)).toContain('Шляхи до всіх вершин знайдено');
  expect(blockOf(unit, 8)).toBe('Дійшли до всіх вершин?');

  expect(blockOf(runOf(['A', 'B', 2], ['C', 'D', 2]), 8)).toBe('Усі досяжні перевірено?');
});

test('∞ is put down to a sum, which may be one that block 4 rejects', () => {
  const relief = runOf(['A', 'B', 1], ['A', 'C', 2], ['B', 'C', 998]);
  expect(endOfStep(relief, 0)).toContain('одна із сум не менша за нього');
  expect(blockOf(relief, 1)).toMatch(/∞$/);
});

test('a written step has the stage’s choice, and the book’s symbols for each sum', () => {
  const relief = reliefOf(bookSetup(false));
  const lines = tellWorking(stepOf(relief, 3), tableAfter(relief, 2), '999');
  expect(plain(lines[0])).toBe(plain(tellBlock(relief, walkStep(relief, 3)[0])));
  expect(plain(lines[0])).toMatch(/вершини 1 та 7\. Перевіряємо першу з них: 1/);
  expect(plain(lines[1])).toMatch(/^P′.=.3.\+.4.=.7.<.999, тож записуємо/);
  expect(lines.flat().filter(({ look }) => look)).toEqual([]);
});

test('a route is called shortest only once it is final', () => {
  const relief = reliefOf(bookSetup(false));
  const told = (step, vertex) => plain(tellRoute(tableAfter(relief, step), vertex, false));
  expect(told(1, '1')).toMatch(/^Найкоротший із відомих.*: 4\.$/);
  expect(told(3, '1')).toMatch(/^Найкоротший шлях.*2.\+.1.=.3\.$/);
  expect(told(1, '5')).toContain('ще не знайдено');
  expect(told(1, '4')).toContain('початкова');
  const apart = finalTable(runOf(['A', 'B', 2], ['C', 'D', 2]));
  expect(plain(tellRoute(apart, 'C', true))).toContain('шляху немає');
});
