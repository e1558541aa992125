import { describe, expect, test } from 'vitest';
import {
  allRoutes,
  allSteps,
  buildRelief,
  stepOf,
  tableAfter,
  withUnitWeights,
} from '../../src/algorithm';
import { BOOK_NETWORK, BOOK_SOURCE, CHOSEN_EDGES } from '../../src/networks/ready/book';
import { graphOf } from '../../src/networks/network';
import { formatRoute } from '../../src/text/notation';
import book from '../fixtures/book-tables.json';

const graph = graphOf(BOOK_NETWORK);

test('Fig. 2.3 has the restored edges, with the chosen weights marked', () => {
  const edges = BOOK_NETWORK.edges.map((edge, at) => ({
    ...edge,
    weightChosen: CHOSEN_EDGES.includes(at),
  }));
  expect(edges).toEqual(book.edges);
});

test('the log lists the steps in the book’s order', () => {
  expect(allSteps(buildRelief(graph, BOOK_SOURCE)).map(({ vertex }) => vertex)).toEqual(
    book.weighted.tables.slice(1).map(({ checks }) => checks),
  );
});

describe.each([
  { name: 'real weights', expected: book.weighted, relief: buildRelief(graph, BOOK_SOURCE) },
  {
    name: 'unit weights',
    expected: book.unit,
    relief: buildRelief(withUnitWeights(graph), BOOK_SOURCE),
  },
])('$name', ({ expected, relief }) => {
  test('the run ends where the book ends it', () => {
    expect(relief.stepCount).toBe(expected.tables.length - 1);
  });

  test.each(expected.tables)('table $number', ({ step, checks, rows }) => {
    expect(tableAfter(relief, step)).toEqual(
      rows.map(({ from, ...row }) => ({ ...row, predecessor: from })),
    );
    expect(step === 0 ? null : stepOf(relief, step).vertex).toBe(checks);
  });

  test('the list of routes', () => {
    const routes = allRoutes(relief).map(({ route }) => formatRoute(route, !relief.graph.unit));
    expect(routes).toEqual(expected.routes);
  });
});
