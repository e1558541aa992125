import { expect, test } from 'vitest';
import {
  readHeight,
  readPredecessor,
  readStops,
  readVertex,
} from '../../../src/practice/asking/typed';
import { graphOf } from '../../sketch';

const NUMBERED = graphOf('1-2 1, 2-3 1');
const LETTERED = graphOf('A-B 1, B-b 1, 1-7B 1, 7-A 1');
const stopsIn = (typed) =>
  readStops(NUMBERED, typed).value.map(({ vertex, distance }) => [vertex, distance]);

test.each(['∞', '+∞', ' INF ', 'infinity', 'нескінченність', '999'])(
  '«%s» is no weight',
  (typed) => {
    expect(readHeight(typed, '999')).toEqual({ value: null });
  },
);

test('999 is a weight where the table starts with ∞, and a word round ∞ is none', () => {
  expect([readHeight('999', '∞'), readHeight('2,5', '999')]).toEqual([
    { value: 999 },
    { value: 2.5 },
  ]);
  expect(['-∞', '∞1'].filter((typed) => 'value' in readHeight(typed, '999'))).toEqual([]);
});

test.each([
  [NUMBERED, [' 2 ', '02', 'B2', 'в_2', 'B 2'], '2'],
  [NUMBERED, ['', '  ', '-', ' — '], null],
  [LETTERED, ['A', 'а', ' a '], 'A'],
  [LETTERED, ['b', ' b '], 'b'],
  [LETTERED, ['7b'], '7B'],
])('a vertex may be spelt in several ways: %#', (graph, spellings, value) => {
  for (const typed of spellings) expect(readPredecessor(graph, typed)).toEqual({ value });
});

test('an unknown vertex is named, with those that there are', () => {
  expect([' 4 ', '-4', '4-'].map((typed) => readPredecessor(NUMBERED, typed).problem)).toEqual(
    ['4', '-4', '4-'].map((name) => `Вершини «${name}» немає: введіть номер від 1 до 3.`),
  );
  expect(readPredecessor(LETTERED, 'Z').problem).toContain('є лише 1, 7, 7B, A, b, B');
});

test('a route takes any separators, and a number in brackets after any stop', () => {
  expect(stopsIn('1,02 → 3')).toEqual([
    ['1', null],
    ['2', null],
    ['3', null],
  ]);
  expect(stopsIn('1(0)–2  (10,5)')).toEqual([
    ['1', 0],
    ['2', 10.5],
  ]);
});

test.each([
  [' – ', 'Запишіть вершини шляху'],
  ['12', 'Вершини «12» немає: введіть номер від 1 до 3. Між вершинами'],
  ['1 2(x)', 'У дужках після вершини 2'],
])('the route «%s» is sent back', (typed, words) => {
  expect(readStops(NUMBERED, typed).problem).toContain(words);
});

test('an empty field asks for a vertex, and a name is itself before it is a look-alike', () => {
  expect(readVertex(NUMBERED, ' ').problem).toContain('Поле порожнє');
  expect(['B', 'b'].map((name) => readVertex(LETTERED, name).value)).toEqual(['B', 'b']);
});
