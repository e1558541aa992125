import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGraph, readGraph, ReadError } from '../../src';
import { contentOf } from '../../src/formats/content';
import { packLink, unpackLink } from '../../src/formats/labLink';
import { writeLabState } from '../../src/formats/labState';
import { readLabState } from '../../src/formats/read/labState';
import { understand } from '../../src/formats/read';
import { Remarks } from '../../src/formats/read/Remarks';
import { toJson } from '../../src/formats/write/json';
import { toCsv, toGraphml } from '../../src/formats/write/network';
import { rivalRoad } from '../../src/networks/edits/edit';
import { cleanName, nameKey } from '../../src/networks/names';
import { roadKey } from '../../src/networks/network';
import { cases } from '../cases';

const AWKWARD = [
  '0',
  '1',
  '2',
  '3',
  '007',
  '1-2',
  '1.0',
  '=1+1',
  "'=1",
  '<b>x</b>',
  '__proto__',
  'a;b',
  '"',
  'Кам’янка',
  'Разом',
  'Вага',
  'Куди',
  'Звідки',
  '#1',
  '# a',
  '-',
  '∞',
  'A',
  'А',
  'p sp 1 1',
  'окрема вершина',
  '{"',
];
const names = fc
  .oneof(
    fc.constantFrom(...AWKWARD),
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.string({ maxLength: 4 }),
  )
  .map(cleanName)
  .filter(Boolean);
const weights = fc.oneof(
  fc.constantFrom(0, 1, 999, 1.125),
  fc.nat(1e12).map((millionths) => millionths / 1e6),
);

const networks = fc
  .uniqueArray(names, { minLength: 1, maxLength: 7, selector: nameKey })
  .chain((all) =>
    fc.record({
      places: fc.tuple(
        ...all.map((name) =>
          fc.record({
            name: fc.constant(name),
            x: fc.integer({ min: -999, max: 999 }),
            y: fc.nat(999),
          }),
        ),
      ),
      edges: fc
        .uniqueArray(
          fc.record({
            from: fc.constantFrom(...all),
            to: fc.constantFrom(...all),
            weight: weights,
            oneWay: fc.boolean(),
          }),
          { selector: roadKey },
        )
        .map((edges) =>
          edges.filter((edge, at) => edge.from !== edge.to && rivalRoad({ edges }, edge, at) < 0),
        ),
    }),
  );

test.each([
  ['CSV', toCsv, false],
  ['JSON', toJson, true],
  ['GraphML', toGraphml, true],
])('export to %s, then import, changes nothing', (_, write, keepsPicture) => {
  fc.assert(
    fc.property(networks, (network) => {
      const content = contentOf(network, null);
      const read = understand(write(content), new Remarks());
      expect(read.graph).toEqual(createGraph(content));
      expect(read.points).toEqual(keepsPicture ? content.points : null);
    }),
    { seed: 4, numRuns: cases(1500) },
  );
});

test('a link holds the whole network, the source and the step', () => {
  fc.assert(
    fc.property(networks, fc.boolean(), fc.nat(9), (network, unit, step) => {
      const state = { network, source: network.places.at(-1).name, unit, step };
      expect(readLabState(unpackLink(packLink(writeLabState(state))))).toEqual(state);
    }),
    { seed: 4, numRuns: cases(200) },
  );
});

const PIECES = [
  ...'0123\n\n\n  ;;,\t"-.|:#AБ∞',
  '999',
  '-1',
  '1 2 3\n',
  'p sp 2 1\n',
  'a 1 2 ',
  '{"edges":[',
  '{"from":',
  '<graphml><graph>',
  '<node id="a"/>',
  '<edge/>',
  '</graph></graphml>',
  'вага',
  'Разом',
  ' – ',
  '->',
  'sep=',
  '[',
  ']',
];
const texts = fc
  .array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' })
  .map((pieces) => pieces.join(''));

test('arbitrary input gives a network or our own error', () => {
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.oneof({ arbitrary: texts, weight: 8 }, fc.string({ unit: 'binary' }), fc.uint8Array()),
      (input) => {
        try {
          outcomes.add(readGraph(input).graph.vertices.length > 0);
        } catch (error) {
          if (!(error instanceof ReadError)) throw error;
          expect(error.message).toMatch(/^[А-ЯІ]/);
          expect(error.message).not.toMatch(/undefined|NaN/);
          outcomes.add('refused');
        }
      },
    ),
    { seed: 4, numRuns: cases(20_000) },
  );
  expect(outcomes).toEqual(new Set([true, 'refused']));
});

const DELIMITERS = [' ', '\t', ';', ',', ', '];
const numbers = fc.integer({ min: 1, max: 5 });

test('a plain list of numbered edges is never taken for something else', () => {
  const lists = fc.uniqueArray(
    fc.tuple(numbers, numbers, fc.integer({ min: 0, max: 5 })).filter(([a, b]) => a !== b),
    { minLength: 1, maxLength: 6, selector: ([a, b]) => [a, b].sort().join() },
  );
  fc.assert(
    fc.property(lists, fc.constantFrom(...DELIMITERS), (list, delimiter) => {
      const { edges } = understand(
        list.map((row) => row.join(delimiter)).join('\n'),
        new Remarks({ layout: 'edges', header: 'none' }),
      );
      expect(edges.map(({ from, to, weight }) => [Number(from), Number(to), weight])).toEqual(list);
    }),
    { seed: 4, numRuns: cases(10_000) },
  );
});

test('a matrix reads the same with any names, delimiter and sign for no road', () => {
  const matrices = fc
    .integer({ min: 2, max: 5 })
    .chain((n) =>
      fc.array(fc.array(fc.nat(4), { minLength: n, maxLength: n }), { minLength: n, maxLength: n }),
    );
  const dress = fc.record({
    delimiter: fc.constantFrom(...DELIMITERS),
    none: fc.constantFrom('0', '-', '-1', '∞', '999', ''),
    hollow: fc.boolean(),
    names: fc.constantFrom(
      null,
      ['1', '2', '3', '4', '5'],
      ['0', '1', '2', '3', '4'],
      ['A', 'B', 'C', 'D', 'E'],
      ['Київ', 'Львів', 'Луцьк', 'Суми', 'Рівне'],
    ),
  });
  fc.assert(
    fc.property(matrices, dress, (drawn, { delimiter, none, hollow, names }) => {
      const cells = drawn.map((row, i) =>
        row.map((_, j) => (i === j ? 0 : drawn[Math.min(i, j)][Math.max(i, j)])),
      );
      fc.pre(cells[0][1] > 0 && (none !== '' || delimiter !== ' '));
      const rows = cells.map((row, i) =>
        row.map((weight, j) => (i === j && !hollow ? '0' : `${weight || none}`)),
      );
      const table = names
        ? [['', ...names.slice(0, rows.length)], ...rows.map((row, i) => [names[i], ...row])]
        : rows;
      const { edges } = understand(
        table.map((row) => row.join(delimiter)).join('\n'),
        new Remarks({ header: names ? 'names' : 'none' }),
      );
      const nameOf = (at) => names?.[at] ?? `${at + 1}`;
      expect(edges).toEqual(
        cells.flatMap((row, i) =>
          row.flatMap((weight, j) =>
            j > i && weight ? [{ from: nameOf(i), to: nameOf(j), weight, oneWay: false }] : [],
          ),
        ),
      );
    }),
    { seed: 4, numRuns: cases(10_000) },
  );
});
