import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildRelief, readGraph, routeTo } from '../../src';
import { understand } from '../../src/formats/read';
import { Remarks } from '../../src/formats/read/Remarks';
import cases from '../fixtures/inputs/expected.json';
import { notesOn, outcome } from './reading';

const file = (name) => new Uint8Array(readFileSync(`test/fixtures/inputs/${name}`));

const REFUSALS = {
  'negative.txt': [2, 'negative-weight', 'від’ємна'],
  'missing-weight.csv': [2, 'missing-weight', 'немає ваги'],
  'ragged-matrix.txt': [3, 'ragged-matrix', 'а має бути 5'],
  'graph.gml': [null, 'unknown-format', 'GraphML'],
  'pajek.net': [null, 'unknown-format', 'GraphML'],
  'matrix-name-mismatch.csv': [4, 'ragged-matrix', '«Ясен»'],
  'matrix-bad-first-cell.csv': [3, 'bad-weight', 'не число'],
  'excel-error-cells.xlsx': [2, 'bad-weight', 'помилка Excel «#N/A»'],
  'excel-edges-as-dates.xlsx': [2, 'bad-name', 'дата «01.02.2026»'],
  'program-weight-variable.txt': [6, 'bad-weight', '«bridge» — не число'],
  'program-weight-expression.txt': [6, 'bad-weight', 'список ребер'],
  'program-weight-inf.txt': [7, 'bad-weight', 'не число'],
  'program-append.txt': [2, 'syntax', 'змінює мережу'],
  'gephi-dash-for-comma.csv': [4, 'syntax', 'пропущено роздільник'],
  'pairs-of-long-ids.tsv': [2, 'missing-weight', 'немає ваги'],
  'pair-hyphenated-towns.tsv': [3, 'syntax', 'не видно двох вершин'],
  'pair-two-letters.tsv': [2, 'syntax', 'не видно двох вершин'],
  'half-matrix-merged-headings.tsv': [2, 'bad-name', 'не має назви'],
  'matrix-names-on-right.csv': [4, 'ragged-matrix', 'стовпців — 4, рядків — 3'],
};

/** What a student marks in the preview. */
const CORRECTIONS = {
  'pair-hyphenated-towns.tsv': { 'column 0': 'ends' },
  'pair-two-letters.tsv': { 'column 0': 'ends' },
  'half-matrix-merged-headings.tsv': { matrix: '2 2', 'column 0': 'skip' },
  'two-variants-side-by-side.tsv': { 'column 0': 'from', 'column 1': 'to' },
  'there-and-back.csv': { 'column 3': 'back' },
  'counts-then-marked-vertices.txt': { 'line 2': 'skip' },
  'matrix-names-on-right.csv': { matrix: '1 0' },
  'matrix-zero-beside-sign.txt': { 'sign 32767': 'yes' },
};

const isRead = (each) => each.lengths && !(each.file in REFUSALS);

function expectLengths(graph, { source, lengths, vertices }) {
  const relief = buildRelief(graph, source);
  expect(graph.vertices).toHaveLength(vertices ?? graph.vertices.length);
  const expected = Object.entries(lengths);
  expect(expected.map(([vertex]) => [vertex, routeTo(relief, vertex)?.length ?? null])).toEqual(
    expected,
  );
}

test('every file has its case, and only one that may be refused is', () => {
  const files = readdirSync('test/fixtures/inputs').filter((name) => name !== 'expected.json');
  expect(cases.map((each) => each.file).sort()).toEqual(files.sort());
  const mustBeRead = cases.filter((each) => !each.refuse && !each.orRefuse && !each.corrected);
  expect(mustBeRead.filter((each) => !isRead(each))).toEqual([]);
});

test.each(cases.filter((each) => isRead(each) && !each.corrected))('$file', (each) =>
  expectLengths(readGraph(file(each.file)).graph, each),
);

test.each(cases.filter((each) => each.corrected))('$file is put right by its marks', (each) => {
  const text = new TextDecoder().decode(file(each.file));
  expectLengths(understand(text, new Remarks(CORRECTIONS[each.file])).graph, each);
});

const NOTES = {
  'parallel-and-loop.txt': /Петлю A–A.*Паралельні ребра A–B з вагами 2 і 9/,
  'matrix-999.txt': /999 — ребра немає/,
  'matrix-99999.txt': /99999 — ребра немає/,
  'matrix-upper-half.csv': /половину матриці.*двосторонні/,
  'matrix-asymmetric.csv': /\(1, 3\) і \(3, 1\).*односторонні/,
  'graphml-label-weight.graphml': /Ваги взято з підписів/,
  'graphml-weight-and-cost.graphml': /і «cost»\. Прочитано так: «Поле «weight»/,
  'yed-no-arrows.graphml': /без стрілок.*двосторонні/,
  'header-edges-vertices-start.txt':
    /Рядок 1 .* ребер \(3\), .* вершин \(5\) та початкову вершину \(2\)/,
  'header-vertices-edges-start.txt':
    /Рядок 1 .* вершин \(4\), .* ребер \(3\) та початкову вершину \(1\)/,
  'several-matrices.txt': /кілька таблиць.*з рядка 1/,
  'name-trailing-period.csv': /«Вільха» і «Вільха\.» схожі/,
  'program-two-graphs.txt': /Прочитано так: «G1».*Рядок 9 .*«G2»/,
  'graphml-empty-weight.graphml': /надано вагу 1/,
  'gephi-label-no-weight.csv': /надано вагу 1/,
  'excel-times.xlsx': /Час прочитано у хвилинах/,
  'two-variants-side-by-side.tsv': /Паралельні ребра 1–2/,
  'there-and-back.csv': /і стовпець № 3, і стовпець № 4/,
  'counts-then-marked-vertices.txt': /Рядок 1 прочитано як кількість вершин/,
  'matrix-zero-beside-sign.txt': /0 та 32767 — ребра немає/,
};
test.each(cases.filter((each) => (each.note || each.corrected) && isRead(each)))(
  '$file says what was assumed',
  ({ file: name }) => {
    expect(notesOn(file(name))).toMatch(NOTES[name]);
  },
);

test.each(cases.filter((each) => !isRead(each)))('$file is refused', ({ file: name, says }) => {
  const [line, cause, words] = REFUSALS[name];
  expect(outcome(file(name))).toEqual([line, cause]);
  for (const part of [words, says ?? `Рядок ${line}: `])
    expect(() => readGraph(file(name))).toThrow(part);
});

test('a decimal tie keeps the first predecessor, and two apostrophes spell one vertex', () => {
  expect(
    routeTo(buildRelief(readGraph(file('decimal-tie.txt')).graph, 'A'), 'C').stops,
  ).toHaveLength(2);
  expect(readGraph(file('excel-cp1251.csv')).graph.vertices).toHaveLength(4);
});

test('of the samples that need no note, only those with a real doubt get a question', () => {
  const doubted = cases.filter(
    (each) =>
      isRead(each) && !(each.file in NOTES) && notesOn(file(each.file)).includes('Прочитано так'),
  );
  expect(doubted.map((each) => each.file)).toEqual([
    'two-islands.txt',
    'awkward-names.csv',
    'matrix-two-name-columns.xlsx',
    'networkx-multidigraph.txt',
    'program-directed-true.txt',
    'opposite-arcs.txt',
    'coordinates-then-edges.txt',
    'matrix-then-results.txt',
  ]);
});
