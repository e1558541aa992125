// Random networks as students write them down, with all that they put round a table.
import { expect, test } from 'vitest';
import { readGraph, ReadError } from '../../src';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';

const NAMES = [
  ['1', '2', '3', '4', '5', '6', '7', '8'],
  ['A', 'B', 'C', 'D', 'E', 'F', 'G', 'H'],
  ['Київ', 'Львів', 'Луцьк', 'Суми', 'Рівне', 'Одеса', 'Ніжин', 'Херсон'],
];

function networkOf(random) {
  const names = random.pick(NAMES).slice(0, 4 + random.below(5));
  const edges = names.flatMap((to, j) =>
    names
      .slice(0, j)
      .filter((_, i) => i === j - 1 || random.below(3) === 0)
      .map((from) => [from, to, 2 + random.below(30)]),
  );
  const weight = (a, b) =>
    edges.find((edge) => a !== b && [a, b].every((end) => edge.slice(0, 2).includes(end)))?.[2];
  return { names, edges, matrix: names.map((a) => names.map((b) => weight(a, b) ?? 0)) };
}

const HEAD = ['Звідки', 'Куди', 'Вага'];
const typed =
  (write) =>
  ({ edges }) => ({ body: edges.map((edge) => [write(...edge)]), isTyped: true });
/** Each gives rows of cells. */
const LAYOUTS = {
  spaces: typed((a, b, w) => `${a} ${b} ${w}`),
  dashes: typed((a, b, w) => `${a} – ${b} ${w}`),
  colons: typed((a, b, w) => `${a}–${b}: ${w}`),
  'bare columns': ({ edges }) => ({ body: edges, isList: true }),
  'headed columns': ({ edges }) => ({ head: HEAD, body: edges, isList: true }),
  pairs: ({ edges }) => ({
    head: ['Ребро', 'Вага'],
    body: edges.map(([a, b, w]) => [`${a}–${b}`, w]),
    isList: true,
  }),
  neighbours: ({ names, matrix }) => ({
    body: matrix.map((row, i) => [
      `${names[i]}: ${row.flatMap((w, j) => (w ? `${names[j]}(${w})` : [])).join(', ')}`,
    ]),
    isTyped: true,
  }),
  'named matrix': ({ names, matrix }) => ({
    head: ['', ...names],
    body: matrix.map((row, i) => [names[i], ...row]),
    isMatrix: true,
  }),
  'bare matrix': ({ matrix }) => ({ body: matrix, isMatrix: true, isNumbered: true }),
};

const total = (numbers) => numbers.reduce((sum, each) => sum + each, 0);
const TITLES = [
  'Варіант 12',
  'Лабораторна робота № 3',
  'Відстані між вузлами, км',
  'Група ПЗ-21, 2026 рік',
  'Таблиця 2 – Вихідні дані',
  'Дано граф із 6 вершин',
];
const BELOW = [
  'Відповідь: 17',
  'Довжина = 13',
  'Кінцева вершина: 3',
  'Знайти шлях від 1 до 4',
  'Маршрут: 1 -> 2 -> 4',
  'Дата 12 03 2026',
  'Виконав студент групи 21',
];

/** Each changes the page in place where it suits the layout. The rows that it makes or spoils are `odd`. */
const DECORATIONS = {
  title: (page, random) =>
    page.above.push(page.odd([random.pick(TITLES)]), ...random.pick([[], [[]]])),
  below: (page, random) =>
    page.below.push(...random.pick([[], [[]]]), page.odd([random.pick(BELOW)])),
  remark(page, random) {
    const row = random.pick(page.body);
    const remark = random.pick([
      '(через міст)',
      'ґрунтова дорога',
      '# ремонт до 2027',
      '– уточнити',
    ]);
    page.odd(row);
    if (page.isTyped) row[0] += ` ${remark}`;
    else row.push(remark);
  },
  marks(page, random) {
    const mark = random.pick([
      (at) => `${at + 1}.`,
      (at) => `${at + 1})`,
      (at) => `${'абвгдежзиклмнопрстуфхцчшщюя'[at]})`,
      () => '•',
      () => '\uf0b7',
      () => '–',
    ]);
    if (page.isTyped) page.body.forEach((row, at) => (page.odd(row)[0] = `${mark(at)} ${row[0]}`));
  },
  blocks(page, random) {
    if (!page.isList) return;
    const half = Math.ceil(page.body.length / 2);
    const gutter = random.pick([[], ['']]);
    page.head &&= page.odd([...page.head, ...gutter, ...page.head]);
    page.body = page.body
      .slice(0, half)
      .map((row, at) => page.odd([...row, ...gutter, ...(page.body[half + at] ?? [])]));
  },
  totals(page) {
    if (page.isList)
      page.below.unshift(
        page.odd(['Разом', '', total(page.body.map((row) => row.findLast(Number.isFinite)))]),
      );
    if (!page.isMatrix) return;
    const sums = page.body.map((row) => total(row.filter(Number.isFinite)));
    page.body.forEach((row, at) => page.odd(row).push(sums[at]));
    if (page.head) page.odd(page.head).push('Сума');
    page.below.unshift(page.odd([...(page.head ? ['Сума'] : []), ...sums, total(sums)]));
  },
};

const keyOf = (a, b, w, oneWay = false) => [[a, b].sort(), w, oneWay].join();
const linesIn = (text) =>
  [...text.matchAll(/[Рр]яд(?:ок|ки) (\d+(?:, \d+)*)/g)].flatMap(([, list]) =>
    list.split(', ').map(Number),
  );

function trial(layout, random, decorations) {
  const network = networkOf(random);
  const odd = new Set();
  const page = {
    ...structuredClone(LAYOUTS[layout](network)),
    above: [],
    below: [],
    odd: (row) => (odd.add(row), row),
  };
  for (const name of decorations) DECORATIONS[name](page, random);
  const rows = [...page.above, ...(page.head ? [page.head] : []), ...page.body, ...page.below];
  const delimiter = random.pick(page.isMatrix ? ['\t', ';', ' '] : ['\t', ';']);
  const text = rows.map((row) => row.join(delimiter)).join('\n');
  const nameOf = (name) => (page.isNumbered ? `${network.names.indexOf(name) + 1}` : name);
  const wanted = network.edges.map(([a, b, w]) => keyOf(nameOf(a), nameOf(b), w)).sort();
  /** A title that was skipped is no warning about the network. */
  const troubles = (said, all = true) =>
    linesIn(said).some(
      (line) => odd.has(rows[line - 1]) && (all || page.body.includes(rows[line - 1])),
    );
  try {
    const { graph, notes } = readGraph(text);
    const read = graph.edges
      .map(({ from, to, weight, oneWay }) => keyOf(from, to, weight, oneWay))
      .sort();
    const isRight = read.join() === wanted.join() && graph.vertices.length === network.names.length;
    return {
      text,
      notes,
      isRight,
      isWarned: notes.some((note) => troubles(note, note.includes('Прочитано так'))),
    };
  } catch (error) {
    if (!(error instanceof ReadError)) throw error;
    return { text, notes: [error.message], isRight: false, isWarned: troubles(error.message) };
  }
}

test.each(Object.keys(LAYOUTS))('clean, %s is read rightly and raises no doubt', (layout) => {
  const random = seededRandom(layout);
  for (let run = 0; run < cases(150); run++) {
    const { text, notes, isRight } = trial(layout, random, []);
    expect([isRight, notes.filter((note) => note.includes('Прочитано так'))], text).toEqual([
      true,
      [],
    ]);
  }
});

test.each(Object.keys(LAYOUTS))(
  'decorated, %s is read rightly or its troubled line is named',
  (layout) => {
    const random = seededRandom(layout);
    const trials = Array.from({ length: cases(400) }, () =>
      trial(
        layout,
        random,
        Object.keys(DECORATIONS).filter(() => random.below(3) === 0),
      ),
    );
    const silent = trials.filter(({ isRight, isWarned }) => !isRight && !isWarned);
    expect(
      silent.map(
        ({ text, notes }) => `${text}
${notes}`,
      ),
    ).toEqual([]);
    expect(trials.filter(({ isRight }) => isRight).length).toBeGreaterThan(trials.length / 3);
  },
);
