// A random network in a random table, with the marks that describe it, gives exactly that network.
import { expect, test } from 'vitest';
import { understand } from '../../src/formats/read';
import { orFault } from '../../src/formats/read/ReadError';
import { Remarks } from '../../src/formats/read/Remarks';
import { EDGE_PARTS, MARKS } from '../../src/formats/read/roles';
import { range } from '../../src/formats/read/sample';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';
import { workbookOf } from './workbooks';

const NAMES = [
  ['1', '2', '3', '4', '5', '6'],
  ['0', '7', '12', '3', '40', '101'],
  ['A', 'B', 'C', 'M', 'X', 'V'],
  ['Київ', 'Біла Церква', 'Івано-Франківськ', 'ВПЗ № 5', 'Кам’янка', 'Старт'],
];
const WEIGHTS = ['0', '1', '2', '3', '7', '12', '2,5', '0.25', '100', '999'];
const SIGNS = ['', '-', '∞', 'N/A', '?', 'закрито', '77', '32767'];

const chance = (random, share = 0.5) => random.pick(range(100)) < 100 * share;
const shuffled = (random, items) =>
  items
    .map((item) => [random.pick(range(1000)), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);

/** Each road has a weight there and back, either of which may be null. */
function networkOf(random) {
  const names = shuffled(random, random.pick(NAMES)).slice(0, random.pick([3, 4, 5, 6]));
  const roads = names.flatMap((to, at) =>
    shuffled(random, names.slice(0, at))
      .filter((_, place) => place === 0 || chance(random, 0.4))
      .map((from) => {
        const there = random.pick(WEIGHTS);
        const back = random.pick([there, there, null, random.pick(WEIGHTS)]);
        return chance(random) ? { from, to, there, back } : { from: to, to: from, there, back };
      }),
  );
  return { names, roads: shuffled(random, roads) };
}

function listOf(random, { names, roads }) {
  const marks = {};
  const hasBack = chance(random);
  const sign = random.pick(SIGNS);
  if (hasBack) marks[MARKS.sign(sign)] = 'yes';
  const [oneWay, twoWay] = random.pick([
    ['односторонній', 'двосторонній'],
    ['так', 'ні'],
    ['1', '0'],
    ['→', ''],
  ]);
  const edges = roads.flatMap(({ from, to, there, back }) => {
    const edge = { from, to, weight: there, back: back ?? sign, direction: twoWay };
    if (hasBack || back === there) return edge;
    const forth = { ...edge, direction: oneWay };
    return back === null ? forth : [forth, { from: to, to: from, weight: back, direction: oneWay }];
  });

  const isShort = names.every((name) => name.length === 1);
  const joiner = random.pick([null, null, null, '/', ' до ', '~', ' - ', isShort ? '' : '+']);
  if (joiner) marks[MARKS.joiner] = joiner.trim();
  const parts = shuffled(random, [
    ...(joiner === null ? ['from', 'to'] : ['ends']),
    'weight',
    hasBack ? 'back' : 'direction',
    ...range(random.pick([0, 1, 2])).map(() => 'skip'),
  ]);
  const blocks = range(edges.length > 2 && chance(random, 0.25) ? 2 : 1);
  const columns = blocks.flatMap(() => parts);
  columns.forEach((part, at) => (marks[MARKS.column(at)] = part));
  const cellsOf = (edge) =>
    parts.map((part) => {
      if (!edge) return '';
      if (part === 'skip') return random.pick(['', '5', '01.09', 'рейс']);
      return part === 'ends' ? edge.from + joiner + edge.to : edge[part];
    });
  const rows = range(Math.ceil(edges.length / blocks.length)).map((at) =>
    blocks.flatMap((block) => cellsOf(edges[at * blocks.length + block])),
  );
  // Headings are not marked, and they may well mislead.
  const headings = columns.map(() => random.pick(['Пункт', 'Дані', 'Куди', 'Вага', 'Рух', 'Код']));
  return { rows: chance(random) ? [headings, ...rows] : rows, marks, names };
}

function matrixOf(random, { names, roads }) {
  const sign = random.pick(SIGNS);
  const diagonal = random.pick([sign, '0', '']);
  const weightOf = (a, b) =>
    roads.find(({ from, to }) => from === a && to === b)?.there ??
    roads.find(({ from, to }) => from === b && to === a)?.back;
  const side = random.pick(['none', 'top', 'left', 'both', 'both', 'right']);
  const order = side === 'both' || side === 'right' ? shuffled(random, names) : names;
  const margin = range(random.pick([0, 1, 2])).map(() => random.pick(['', '8', 'Звідки']));
  const rowOf = (name, cells) => [
    ...margin,
    ...(side === 'left' || side === 'both' ? [name] : []),
    ...cells,
    ...(side === 'right' ? [name] : []),
  ];
  const heads = side === 'none' || side === 'left' ? [] : [rowOf(random.pick(['', 'км']), names)];
  const body = order.map((a) =>
    rowOf(
      a,
      names.map((b) => (a === b ? diagonal : (weightOf(a, b) ?? sign))),
    ),
  );
  const marks = { [MARKS.sign(sign)]: 'yes', direction: 'one-way' };
  margin.forEach((_, at) => (marks[MARKS.column(at)] = 'skip'));
  const corner = [heads.length, margin.length + Number(side === 'left' || side === 'both')];
  const read = side === 'none' ? names.map((_, at) => String(at + 1)) : names;
  return { rows: [...heads, ...body], marks, corner, names: read };
}

/** With a title, a slip in one cell, perhaps turned, and in one of several containers. */
function fileOf(random, table) {
  const marks = { ...table.marks };
  const title = table.rows[0].map((_, at) => ['Варіант 3', '2026'][at] ?? '');
  const titles = chance(random, 0.3) ? [title] : [];
  if (titles.length > 0) marks[MARKS.line(1)] = 'skip';
  let rows = [...titles, ...table.rows].map((row) => [...row]);
  if (table.corner) marks[MARKS.matrix] = `${table.corner[0] + titles.length} ${table.corner[1]}`;
  if (chance(random, 0.3)) {
    const [row, column] = [random.pick(range(rows.length)), random.pick(range(rows[0].length))];
    marks[MARKS.cell(row, column)] = rows[row][column];
    rows[row][column] = random.pick(['4О', 'хиба', '13']);
  }
  if (chance(random, 0.3)) {
    marks[MARKS.turn] = 'yes';
    rows = rows[0].map((_, column) => rows.map((row) => row[column]));
  }
  const delimiter = random.pick([';', '\t', ',', null]);
  // Bare, `1,2 - 3,4` is two fractions, and a dash before a tab is a bullet.
  const needsQuotes = { ',': /[, ]/, '\t': /^-$/ }[delimiter];
  const quoted = (cell) => (needsQuotes?.test(cell) ? `"${cell}"` : cell);
  const text = rows.map((row) => row.map(quoted).join(delimiter ?? ';')).join('\n');
  // A workbook holds no empty rows and no empty last column, so those cannot be marked in it.
  const isBook =
    delimiter === null && rows.every((row) => row.some(Boolean)) && rows.some((row) => row.at(-1));
  return { input: isBook ? workbookOf({ Дані: { rows } }) : text, text, marks };
}

const arcOf = (from, to, weight) => `${from} > ${to}: ${Number(String(weight).replace(',', '.'))}`;

test.each([
  ['a list', listOf],
  ['a matrix', matrixOf],
])('any network in %s is read exactly as it is marked', (kind, tableOf) => {
  for (const seed of range(cases(1000))) {
    const random = seededRandom(`${kind} ${seed}`);
    const network = networkOf(random);
    const table = tableOf(random, network);
    const { input, text, marks } = fileOf(random, table);
    const nameOf = (name) => table.names[network.names.indexOf(name)];
    const expected = network.roads.flatMap(({ from, to, there, back }) => [
      arcOf(nameOf(from), nameOf(to), there),
      ...(back === null ? [] : [arcOf(nameOf(to), nameOf(from), back)]),
    ]);

    const { vertices, edges, message } = orFault(() => understand(input, new Remarks(marks)));
    const arcs = edges?.flatMap(({ from, to, weight, oneWay }) => [
      arcOf(from, to, weight),
      ...(oneWay ? [] : [arcOf(to, from, weight)]),
    ]);
    expect(
      message ?? [vertices.toSorted(), arcs.sort()],
      `${JSON.stringify(text)} ${JSON.stringify(marks)}`,
    ).toEqual([table.names.toSorted(), expected.sort()]);
  }
});

test('marks that do not describe the table give a network or a refusal, and never a crash', () => {
  const outcomes = new Set();
  for (const seed of range(cases(1000))) {
    const random = seededRandom(`stray ${seed}`);
    const tableOf = random.pick([listOf, matrixOf]);
    const { text, marks } = fileOf(random, tableOf(random, networkOf(random)));
    const place = () => random.pick(range(5));
    const strays = [
      [MARKS.column(place()), random.pick([...EDGE_PARTS, 'use', 'skip'])],
      [MARKS.column(place()), random.pick([...EDGE_PARTS, 'use', 'skip'])],
      [MARKS.line(place()), random.pick(['use', 'skip'])],
      [MARKS.line(place()), 'skip'],
      [MARKS.cell(place(), place()), random.pick(['', 'A B', '-1'])],
      [MARKS.matrix, `${place()} ${place()}`],
      [MARKS.turn, 'yes'],
    ];
    const some = [...Object.entries(marks), ...strays].filter(() => chance(random, 0.4));
    const typed = chance(random) ? text : text.replace(/[;\t]/g, ' ');
    const { message } = orFault(() => understand(typed, new Remarks(Object.fromEntries(some))));
    expect(message ?? '').not.toMatch(/undefined|NaN/);
    outcomes.add(message === undefined);
  }
  expect(outcomes.size).toBe(2);
});
