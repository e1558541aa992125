import { expect, test } from 'vitest';
import { buildRelief, createGraph, walkStep } from '../../src/algorithm';
import { chartOfRun } from '../../src/components/views/Flowchart/charts';
import { bookSetup } from '../../src/networks/ready/book';
import { reliefOf } from '../../src/networks/setup';
import { narrateBlock } from '../../src/text/narration';
import { noWeightSign } from '../../src/text/notation';

const plain = (rich) => rich.map((part) => part.strong ?? part.letter ?? part).join('');
const runOf = (...edges) =>
  buildRelief(
    createGraph({ edges: edges.map(([from, to, weight]) => ({ from, to, weight })) }),
    'A',
  );
const endOfStep = (relief, step) =>
  plain(narrateBlock(relief, walkStep(relief, step).at(-1), noWeightSign(relief)));
const blockOf = (relief, number) =>
  chartOfRun(relief).blocks[number - 1].lines.map(plain).join(' ');

test('block 8 states the rule that really stops the run', () => {
  const [weighted, unit] = [false, true].map((ones) => reliefOf(bookSetup(ones)));
  expect(endOfStep(weighted, 2)).toMatch(/потрібно n.−.1.=.7/);
  expect(blockOf(weighted, 8)).toMatch(/n.−.1 вершин/);

  expect(endOfStep(unit, 2)).toContain('Вершин із вагою 999 поки що 2,');
  expect(endOfStep(unit, 6)).toContain('Шляхи до всіх вершин знайдено');
  expect(blockOf(unit, 8)).toBe('Дійшли до всіх вершин?');

  expect(blockOf(runOf(['A', 'B', 2], ['C', 'D', 2]), 8)).toBe('Усі досяжні перевірено?');
});

test('∞ is put down to a sum, which may be one that block 4 rejects', () => {
  const relief = runOf(['A', 'B', 1], ['A', 'C', 2], ['B', 'C', 998]);
  expect(endOfStep(relief, 0)).toContain('одна із сум у блоці 3');
  expect(blockOf(relief, 1)).toMatch(/∞$/);
});
