import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { reportOf } from '../../src/formats/report';
import { toDocx } from '../../src/formats/write/docx';
import { toPageSvg, toSvg } from '../../src/formats/write/svg';
import { bookSetup } from '../../src/networks/ready/book';
import { laidOut } from '../../src/networks/picture/layout';
import { UKRAINE } from '../../src/networks/ready/ukraine';

const plain = (text) =>
  text
    .map((part) => part.strong ?? (part.letter ? part.letter + (part.index ?? '') : part))
    .join('')
    .replaceAll('\u00a0', ' ');
const linesOf = (blocks, ...kinds) =>
  blocks.filter(({ kind }) => kinds.includes(kind)).map(({ text }) => plain(text));
const tableOf = (blocks, title) => blocks.find(({ caption }) => caption?.endsWith(title));
const reportOn = (text, source) =>
  reportOf({ network: laidOut(readGraph(text).graph), source, unit: false });
const BOOK = reportOf(bookSetup(false));

test('a report has lines to sign, and its parts in order', () => {
  expect(linesOf(BOOK, 'blank')).toEqual(['Прізвище та ім’я', 'Група', 'Варіант']);
  expect(linesOf(BOOK, 'heading')).toEqual([
    'Завдання',
    'Формування рельєфу графа',
    'Найкоротші шляхи',
    'Порівняння критеріїв',
    'Висновок',
  ]);
  expect(BOOK.filter(({ kind }) => kind === 'figure').map(({ caption }) => caption)).toEqual([
    'Рисунок 1 – Граф мережі перевезень пошти',
    'Рисунок 2 – Дерево шляхів',
  ]);
});

test('each step says which vertex and why, with every sum and comparison', () => {
  const working = linesOf(BOOK, 'working');
  expect(working).toContain('P′1 = 2 + 1 = 3 < 4, тож записуємо P1 = 3 та Bk = 3.');
  expect(working).toContain('P′5 = 7 + 3 = 10 ≥ 9, тож рядок 5 не змінюємо.');
  expect(working.join(' ')).toContain('мають вершини 1 та 7. Перевіряємо першу з них: 1.');
  expect(working.filter((line) => line.startsWith('P′'))).toHaveLength(10);
});

test('a step’s table marks the cells that changed, and no others', () => {
  const changed = tableOf(BOOK, 'після кроку 2').rows.flatMap(([name, ...cells]) =>
    cells.filter((cell) => cell.changed).map(({ text }) => `${name.text}: ${text}`),
  );
  expect(changed).toEqual(['1: 3', '1: 3', '3: *']);
});

test('the conclusion follows the network', () => {
  expect(linesOf(BOOK, 'paragraph').slice(-2).join(' ')).toMatch(
    /за 7 кроків.*до 7 вершин.*найбільшу, 9, — до вершини 5.*до вершин 1 та 2 критерії розходяться/,
  );
  expect(linesOf(reportOn('A B 2\nC D 1', 'A'), 'paragraph').slice(-2).join(' ')).toMatch(
    /до 1 вершини.*дорівнює 2\. Недосяжні вершини: C та D\..*не суперечать/,
  );
  expect(linesOf(reportOn('A -> B 2', 'B'), 'paragraph').at(-1)).toContain(
    'не виходить жодне ребро',
  );
});

test('a large network gets a row for each step, and only the last relief', () => {
  const blocks = reportOf({ network: UKRAINE, source: 'Київ', unit: false });
  expect(tableOf(blocks, 'Кроки формування рельєфу').rows).toHaveLength(24);
  expect(blocks.filter(({ kind }) => kind === 'table').map(({ whole }) => whole)).toEqual([
    true,
    false,
    true,
    true,
    false,
  ]);
});

test('the Word file is A4 in Times New Roman 14, and keeps a cell’s line break', async () => {
  const file = await toDocx(
    BOOK,
    BOOK.map(() => Uint8Array.of(0)),
  );
  const parts = unzipSync(new Uint8Array(await file.arrayBuffer()));
  expect(strFromU8(parts['word/document.xml'])).toMatch(/<w:pgSz w:w="11906" w:h="16838"/);
  expect(strFromU8(parts['word/document.xml'])).toMatch(/<w:br\/><w:t[^>]*>є\sй\sкоротший/);
  expect(strFromU8(parts['word/styles.xml'])).toMatch(
    /<w:rPrDefault>.*?Times New Roman.*?<w:sz w:val="28"/,
  );
  // Without its rule, LibreOffice takes a line's spacing for an exact height.
  expect(strFromU8(parts['word/styles.xml'])).toContain('w:line="276" w:lineRule="auto"');
});

const LARGE = reportOf({ network: UKRAINE, source: 'Київ', unit: false });

test.each([[BOOK], [LARGE]])(
  'the text names each table and figure before it, and tables take the page’s width: %#',
  (blocks) => {
    blocks.forEach(({ kind, caption, widths }, at) => {
      if (!caption) return;
      const name = `${kind === 'table' ? 'таблиці' : 'рисунок'} ${caption.split(' ')[1]}\\b`;
      expect(linesOf(blocks.slice(0, at), 'paragraph', 'working').join(' ')).toMatch(
        new RegExp(name),
      );
      if (widths) expect(widths.reduce((sum, width) => sum + width)).toBeCloseTo(100);
    });
  },
);

test('B_k is only the vertex that a weight came from, as in the lessons’ tables', () => {
  expect(tableOf(LARGE, 'Кроки формування рельєфу').head.map(plain).slice(1, 3)).toEqual([
    'Bi',
    'Pi',
  ]);
  expect(linesOf(BOOK, 'paragraph').find((line) => line.startsWith('На кожному'))).not.toContain(
    'Bk',
  );
});

test('the criteria’s columns hold their own routes, and «є й коротший» starts a line of its own', () => {
  const blocks = reportOn('A B 1\nB D 9\nA C 2\nC D 5\nB E 1\nE D 1', 'A');
  const [, shortest, fewest] = tableOf(blocks, 'критеріями').rows[2].map(({ text }) => text[0]);
  expect([shortest, fewest]).toEqual([
    'A – B – E – D (3;\u00a02)',
    'A – B – D (10;\u00a01);\nє\u00a0й\u00a0коротший: A – C – D (7;\u00a01)',
  ]);
});

test('the report’s table of edges, pasted back, gives every edge', () => {
  const { head, rows } = tableOf(LARGE, 'Ваги ребер');
  const edgeOf = ({ from, to, weight }) => [[from, to].sort(), weight].join();
  const pasted = [head, ...rows.map((row) => row.map(({ text }) => text))].map((row) =>
    row.map(plain).join('\t'),
  );
  expect(readGraph(pasted.join('\n')).graph.edges.map(edgeOf).sort()).toEqual(
    UKRAINE.edges.map(edgeOf).sort(),
  );
});

test('a picture for paper shows a long name whole where there is room, and only there', () => {
  const names = ['Кам’янець-Подільський', 'Корсунь-Шевченківський', 'Білгород-Дністровський'];
  const captions = (draw, gap) => {
    const places = names.map((name, at) => ({ name, x: (at % 2) * gap, y: at * gap }));
    const edges = [1, 2].map((at) => ({ from: names[0], to: names[at], weight: 5 }));
    const { svg } = draw({ network: { places, edges }, source: names[0], unit: false });
    return names.filter((name) => svg.includes(`>${name}<`));
  };
  expect([captions(toPageSvg, 150), captions(toSvg, 150)]).toEqual([names, names]);
  expect(captions(toSvg, 5)).toEqual([]);
});
