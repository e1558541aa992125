// Any network, written in any layout, reads back the same; damage to it never breaks the reader.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readGraph, ReadError } from '../../src';
import { workbookOf } from './workbooks';
import { cases } from '../cases';

const NAMES = [
  ['1', '2', '3', '4', '5', '6', '7'],
  ['A', 'B', 'C', 'D', 'E', 'F', 'G'],
  ['Київ', 'Львів', 'Луцьк', 'Суми', 'Рівне', 'Одеса', 'Івано-Франківськ'],
];

/** Connected, with a weight for each pair or 0. */
const networks = fc
  .record({
    names: fc.constantFrom(...NAMES),
    n: fc.integer({ min: 4, max: 7 }),
    drawn: fc.array(fc.constantFrom(0, 0, 0, 0, 1, 2, 3, 4, 7, 2.5, 12, 140), {
      minLength: 49,
      maxLength: 49,
    }),
  })
  .map(({ names: all, n, drawn }) => {
    const names = all.slice(0, n);
    const weight = (i, j) =>
      drawn[Math.min(i, j) * 7 + Math.max(i, j)] || 5 * Number(Math.abs(i - j) === 1);
    const matrix = names.map((_, i) => names.map((_, j) => (i === j ? 0 : weight(i, j))));
    const lists = matrix.map((row) => row.flatMap((w, j) => (w ? [[names[j], w]] : [])));
    const edges = matrix.flatMap((row, i) =>
      row.flatMap((w, j) => (w && i < j ? [[names[i], names[j], w]] : [])),
    );
    return { names, matrix, lists, edges };
  });

const lines = (rows, delimiter) => rows.map((row) => row.join(delimiter)).join('\n');
const filled = (matrix, none) =>
  matrix.map((row, i) => row.map((w, j) => (i === j ? 0 : w || none)));
const framed = ({ names, matrix }, corner, none) => [
  [corner, ...names],
  ...filled(matrix, none).map((row, i) => [names[i], ...row]),
];
const each = (items, write, glue = '\n') => items.map(write).join(glue);

/** `d` is a delimiter, and `none` a sign for no road. */
const NAMED = {
  'edges under headings': ({ edges }, d) => lines([['Звідки', 'Куди', 'Вага'], ...edges], d),
  'edges under a title': ({ edges }, d) => `Варіант 7\n\n${lines(edges, d)}\n\n`,
  'counts, then edges': ({ names, edges }, d) => lines([[names.length, edges.length], ...edges], d),
  'counts on two lines, then edges and a start': ({ names, edges }, d) =>
    lines([[edges.length], [names.length], ...edges, [names[1]]], d),
  'counts and a start, then edges': ({ names, edges }, d) =>
    lines([[names.length, edges.length, names[0]], ...edges], d),
  'numbered edges': ({ edges }, d) =>
    lines(
      edges.map((edge, at) => [at + 1, ...edge]),
      d,
    ),
  dashes: ({ edges }) => each(edges, ([a, b, w]) => `${a} – ${b}: ${w}`),
  'a named matrix': (network, d, none) => lines(framed(network, 'Вершина', none), d),
  'a matrix with names on top': ({ names, matrix }, d, none) =>
    lines([names, ...filled(matrix, none)], d),
  'a matrix with names at the left': (network, d, none) =>
    lines(framed(network, '', none).slice(1), d),
  'a lower triangle': (network, d, none) =>
    lines(
      framed(network, 'км', none).map((row, i) => row.slice(0, i ? i + 1 : undefined)),
      d,
    ),
  Markdown: (network, _, none) => {
    const [head, ...body] = framed(network, '', none);
    const rows = [
      head,
      head.map(() => ':-:'),
      ...body.map(([name, ...row]) => [`**${name}**`, ...row]),
    ];
    return each(rows, (row) => `| ${row.join(' | ')} |`);
  },
  'a LaTeX table': (network) =>
    `\\begin{tabular}{c|ccc}\n${each(framed(network, '', '$\\infty$'), (row) => `${row.join(' & ')} \\\\`)}\n\\end{tabular}`,
  'an adjacency list': ({ names, lists }) =>
    each(lists, (list, i) => `${names[i]}: ${each(list, ([to, w]) => `${to}(${w})`, ', ')}`),
  'a Python dictionary': ({ names, lists }) =>
    `g = {\n${each(lists, (list, i) => `  '${names[i]}': {${each(list, ([to, w]) => `'${to}': ${w}`, ', ')}},`)}\n}`,
  'Python tuples': ({ edges }) =>
    `roads = [${each(edges, ([a, b, w]) => `("${a}", "${b}", ${w})`, ', ')}]`,
  calls: ({ edges }) => each(edges, ([a, b, w]) => `g.addEdge("${a}", "${b}", ${w});`),
  DOT: ({ edges }) => `graph {\n${each(edges, ([a, b, w]) => `"${a}" -- "${b}" [label=${w}]`)}\n}`,
  'node-link JSON': ({ names, edges }) =>
    JSON.stringify({
      nodes: names.map((id) => ({ id })),
      links: edges.map(([source, target, weight]) => ({ source, target, weight })),
    }),
  'a workbook': (network, _, none) =>
    workbookOf({ Дані: { rows: [['Відстані'], [], ...framed(network, '', none)] } }),
};
/** These name the vertices 1, 2, 3… */
const NUMBERED = {
  'a bare matrix': ({ matrix }, d, none) => lines(filled(matrix, none), d),
  'a size, start and finish, then a matrix': ({ matrix }, d, none) =>
    lines([[matrix.length, 2, 1], ...filled(matrix, none)], d),
  'a C array': ({ matrix }) =>
    `int g[N][N] = {\n${each(filled(matrix, 'INT_MAX'), (row) => `{${row.join(', ')}}`, ',\n')}\n};`,
  'a MATLAB matrix': ({ matrix }) =>
    `C = [${each(filled(matrix, 'Inf'), (row) => row.join(' '), '; ')}];`,
};
const WRITERS = { ...NAMED, ...NUMBERED };
const delimiters = fc.constantFrom(' ', '\t', ';', ',', ', ');
const signs = fc.constantFrom('0', '-', '-1', '∞', '999', '99999', '1e9');

test.each(Object.keys(WRITERS))('a network written as %s reads back the same', (layout) => {
  fc.assert(
    fc.property(networks, delimiters, signs, (network, delimiter, none) => {
      const nameOf = (name) => (layout in NUMBERED ? `${network.names.indexOf(name) + 1}` : name);
      const { edges } = readGraph(WRITERS[layout](network, delimiter, none)).graph;
      const key = (a, b, w, oneWay = false) => [[a, b].sort(), w, oneWay].join();
      expect(
        edges.map(({ from, to, weight, oneWay }) => key(from, to, weight, oneWay)).sort(),
      ).toEqual(network.edges.map(([a, b, w]) => key(nameOf(a), nameOf(b), w)).sort());
    }),
    { seed: 10, numRuns: cases(150) },
  );
});

test('a damaged file gives a network or our own error, whatever the reader chooses', () => {
  const cuts = fc.array(
    fc.tuple(fc.nat(400), fc.nat(12), fc.constantFrom('', ...'\n ;,:"\'()[]{}<>&\\=-0x', '\n\n')),
    { minLength: 1, maxLength: 3 },
  );
  const options = fc.record(
    {
      layout: fc.constantFrom('edges', 'matrix', 'adjacency'),
      header: fc.constantFrom('none', 'names', 'counts', 'title'),
    },
    { requiredKeys: [] },
  );
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.constantFrom(...Object.values(WRITERS)),
      networks,
      delimiters,
      cuts,
      options,
      (write, network, delimiter, damage, chosen) => {
        const bytes = damage.reduce(
          (all, [place, length, piece]) => {
            const at = place % (all.length + 1);
            return Buffer.concat([
              all.subarray(0, at),
              Buffer.from(piece),
              all.subarray(at + length),
            ]);
          },
          Buffer.from(write(network, delimiter, '0')),
        );
        try {
          outcomes.add(readGraph(bytes, chosen).graph.vertices.length > 0);
        } catch (error) {
          if (!(error instanceof ReadError)) throw error;
          expect(error.message).not.toMatch(/undefined|NaN/);
          outcomes.add('refused');
        }
      },
    ),
    { seed: 10, numRuns: cases(3000) },
  );
  expect(outcomes).toEqual(new Set([true, 'refused']));
});
