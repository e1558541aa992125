import { expect, test } from 'vitest';
import { buildRelief, createGraph, routeTo } from '../../src/algorithm';
import { reportOf } from '../../src/formats/report';
import { bookSetup } from '../../src/networks/ready/book';
import { criteriaRows } from '../../src/networks/criteria';
import { graphOf } from '../../src/networks/network';
import { reliefOf } from '../../src/networks/setup';
import { unfolded } from '../../src/networks/picture/treeLayout';
import { twoTrees } from '../../src/networks/twoTrees';
import { equalsMark, equalsNote } from '../../src/text/equalRoutesText';

test('on Fig. 2.3 the spanning tree is shorter in all, and slower to vertex 6', () => {
  const { routes, spanning } = twoTrees(bookSetup(false));
  expect([routes.total, spanning.total]).toEqual([19, 18]);
  expect([routes, spanning].map(({ relief }) => routeTo(relief, '6').length)).toEqual([4, 15]);
});

test('when the tree of routes is as short as any, the two trees are one', () => {
  const { routes, spanning } = twoTrees(bookSetup(true));
  expect(new Set(spanning.edges)).toEqual(new Set(routes.edges));
  expect(spanning.total).toBe(7);
});

test('the unfolded tree has a column for each edge from the root', () => {
  const book = bookSetup(false);
  const { places, edges } = unfolded(book.network, reliefOf(book), 1);
  const placeOf = (vertex) => places.find(({ name }) => name === vertex);
  expect([...'4685'].map((vertex) => Math.round(placeOf(vertex).x))).toEqual([34, 133, 231, 330]);
  expect(new Set([...'367'].map((vertex) => placeOf(vertex).y)).size).toBe(3);
  expect(edges).toHaveLength(7);
});

test('each criterion has its own equal routes', () => {
  const { network, source } = bookSetup(false);
  const { routes } = criteriaRows(graphOf(network), source).find(({ vertex }) => vertex === '5');
  expect([routes.shortest.equals.count, routes.fewest.equals.count]).toEqual([1, 3]);
});

test.each([
  [1, true, ''],
  [2, true, 'є ще 1 рівноцінний шлях'],
  [4, true, 'є ще 3 рівноцінні шляхи'],
  [6, false, 'є ще щонайменше 5 рівноцінних шляхів'],
])('%i routes are marked', (count, exact, mark) =>
  expect(equalsMark({ count, exact }).replace('\u00a0', ' ')).toBe(mark),
);

test('a list in the book’s form, and the report, name the ties in a note', () => {
  expect(equalsNote(reliefOf(bookSetup(false)))).toBe('');
  expect(JSON.stringify(reportOf(bookSetup(true)))).toContain(
    'до вершин 5 (3\u00a0шляхи) та 8 (2\u00a0шляхи).',
  );
  const ring = ['ab', 'bc', 'cd', 'da'].map(([from, to]) => ({ from, to, weight: 1 }));
  expect(equalsNote(buildRelief(createGraph({ edges: ring }), 'a'))).toContain('до вершини c (');
});
