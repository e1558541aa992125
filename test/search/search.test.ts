import { expect, test } from 'vitest';
import { createSearch } from '../../src/search';

const finds = (query, text) =>
  createSearch([{ address: '/', page: '', heading: '', text }])(query).length === 1;

test.each([
  ['вершина', 'вершини'],
  ['вершинами', 'вершин'],
  ['відстань', 'відстані'],
  ["зв'язний", 'зв’язний'],
  ['звʼязного', 'зв’язний'],
  ['Дейкстра', 'Дейкстри'],
  ['ребро', 'ребер'],
  ['вузол', 'вузлів'],
  ['протяжність', 'протяжностей'],
  ['перевантаження', 'перевантажень'],
  ['вага', 'вагою'],
  ['рельеф', 'рельєф'],
  ['що таке релаксація', 'виконують релаксацію'],
  ['Як знайти шлях?', 'шлях читають із кінця'],
  ['ґрат', 'грати'],
  ['чому', 'чому це працює'],
  ['таблиця 2.11', 'у таблиці 2.11.'],
])('«%s» finds «%s»', (query, text) => expect(finds(query, text)).toBe(true));

test('a different word is not found', () => {
  expect([
    finds('вершина', 'версія'),
    finds('надмірна вага', 'вага ребра'),
    finds('', 'вага'),
  ]).toEqual([false, false, false]);
});

test('the excerpt marks the words that matched', () => {
  const [{ excerpt }] = createSearch([
    { address: '/', page: '', heading: '', text: `${'слово '.repeat(40)}вага вершини.` },
  ])('вершина');
  expect(excerpt.filter(({ match }) => match).map(({ text }) => text)).toEqual(['вершини']);
  expect(excerpt[0].text).toBe('…');
});
