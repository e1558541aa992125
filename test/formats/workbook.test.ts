import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { notesOn, outcome } from './reading';
import { workbookOf } from './workbooks';

const SAVED = new Uint8Array(readFileSync('test/fixtures/roads.xlsx'));
const SHEET = 'xl/worksheets/sheet1.xml';
const edges = (weight) => ({
  rows: [
    ['A', 'B', weight],
    ['B', 'C', 1],
  ],
});

function withSheet(change) {
  const parts = unzipSync(SAVED);
  return zipSync({ ...parts, [SHEET]: strToU8(change(strFromU8(parts[SHEET]))) });
}

test('a workbook is read with its own row numbers, and its numbers are never doubted', () => {
  expect(readGraph(SAVED).graph.edges.map(({ weight }) => weight)).toEqual([84.125, 130]);
  expect(notesOn(SAVED)).not.toContain('двояко');
  expect(outcome(withSheet((xml) => xml.replace('<v>130<', '<v>-130<')))).toEqual([
    5,
    'negative-weight',
  ]);
});

test('cover and hidden sheets are passed over, and can still be chosen', () => {
  const book = workbookOf({
    Титул: { rows: [['Поштовий зв’язок'], ['Група', 'КН-21'], ['Лабораторна робота 3']] },
    Чернетка: { ...edges(9), state: 'hidden' },
    Дані: edges(4),
  });
  expect(outcome(book)).toBe('A~B=4 B~C=1');
  expect(notesOn(book)).toContain('прочитано одну: «Дані»');
  expect([outcome(book, { sheet: 'чернетка' }), outcome(book, { sheet: 2 })]).toEqual(
    Array(2).fill('A~B=9 B~C=1'),
  );
  expect(() => readGraph(book, { sheet: 'Інший' })).toThrow(
    'Можливі значення: «Титул», «Чернетка», «Дані»',
  );
});

test('two sheets with a network each raise a question', () => {
  expect(notesOn(workbookOf({ Перший: edges(4), Другий: edges(5) }))).toMatch(
    /кілька таблиць.*«Перший»/,
  );
});

test('headings merged over two rows are one header', () => {
  const rows = [
    ['Пункти', '', 'Відстань'],
    ['Звідки', 'Куди'],
    ['A', 'B', 4],
  ];
  expect(outcome(workbookOf({ Дані: { rows, merges: ['A1:B1', 'C1:C2'] } }))).toBe('A~B=4');
});

test('a formula counts by its stored value, and is refused without one', () => {
  const withCell = (xml) =>
    workbookOf({
      Дані: {
        rows: [
          [0, { xml }],
          [3, 0],
        ],
      },
    });
  expect(outcome(withCell('><f>1+2</f><v>3</v>'))).toBe('1~2=3');
  expect(() => readGraph(withCell('><f>1+2</f><v/>'))).toThrow(
    /^Рядок 1: .*формула без обчисленого значення/,
  );
});

test('escaped characters and phonetic runs are no part of a name', () => {
  const spoken = { xml: 't="inlineStr"><is><r><t>B</t></r><rPh><t>бе</t></rPh></is>' };
  const rows = [
    ['A_x000D_', spoken, 4],
    ['B_x000d__x000A_', 'C_x005F_x0031_', 1],
  ];
  expect(outcome(workbookOf({ Дані: { rows } }))).toBe('A~B=4 B~C_x0031_=1');
});

function timed(id, code, days) {
  const styles = `<s><numFmt numFmtId="164" formatCode="${code}"/><cellXfs><xf/><xf numFmtId="${id}"/></cellXfs></s>`;
  return workbookOf({ Дані: edges({ xml: `s="1"><v>${days}</v>` }) }, styles);
}

test.each([
  [20, '', 10],
  [21, '', 95],
  [46, '', 1500],
  [164, '[h]:mm', 1500],
  [164, '[mm]', 70],
  [164, '[$-F400]h:mm:ss AM/PM', 7],
])('a time in format %i %s is read as minutes', (id, code, minutes) => {
  const book = timed(id, code, minutes / 1440);
  expect([outcome(book), notesOn(book)]).toEqual([
    `A~B=${minutes} B~C=1`,
    'Час прочитано у хвилинах.',
  ]);
});

test('a time with seconds is refused as a time, and a unit in a format makes none', () => {
  expect(() => readGraph(timed(21, '', 80 / 86_400))).toThrow('Рядок 1: вага «1:20» — це час.');
  expect(outcome(timed(164, '[Red]0.0&quot; hours&quot;', 2.5))).toBe('A~B=2.5 B~C=1');
});

test('a workbook past a limit is refused with the limit, and another archive by its name', () => {
  expect(() => readGraph(withSheet((xml) => xml + ' '.repeat(11 * 2 ** 20)))).toThrow(
    'межа — 10 МБ',
  );
  const wide = '<row><c r="XFD1"><v>1</v></c></row>'.repeat(400);
  expect(() => readGraph(withSheet((xml) => xml.replace('</sheetData>', `${wide}$&`)))).toThrow(
    'клітинок',
  );
  expect(() => readGraph(zipSync({ 'word/document.xml': strToU8('<a/>') }))).toThrow(
    'документ Word',
  );
});
