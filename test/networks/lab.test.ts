import { expect, test } from 'vitest';
import { allRoutes, createGraph } from '../../src/algorithm';
import { BOOK_NETWORK } from '../../src/networks/ready/book';
import { cellOf, freeSpot, withCell, withVertex } from '../../src/networks/edits/edit';
import { laidOut, rescaled } from '../../src/networks/picture/layout';
import { graphOf } from '../../src/networks/network';
import { routeBook } from '../../src/networks/routePages';
import { reliefOf } from '../../src/networks/setup';
import { caveatFor, UKRAINE } from '../../src/networks/ready/ukraine';
import { firstTasks } from '../practice/sample';
import { blemishes } from './legible';

test('a network without coordinates gets the same readable picture each time', () => {
  const graph = graphOf(BOOK_NETWORK);
  expect(laidOut(graph)).toEqual(laidOut(graph));
  expect(blemishes(laidOut(graph))).toEqual([]);
  const faults = firstTasks('relief', 10).map(({ setup }) =>
    blemishes(laidOut(graphOf(setup.network))).filter((each) => !each.includes('cuts label')),
  );
  expect(faults.filter((found) => found.length === 0).length).toBeGreaterThanOrEqual(27);
});

test('islands and lone vertices are laid apart', () => {
  for (const edges of [[], [{ from: 'A', to: 'B', weight: 1 }]]) {
    expect(blemishes(laidOut(createGraph({ vertices: ['A', 'B', 'C', 'D'], edges })))).toEqual([]);
  }
});

test('another program’s coordinates are brought to our scale', () => {
  const tiny = {
    ...BOOK_NETWORK,
    places: BOOK_NETWORK.places.map(({ name, x, y }) => ({ name, x: x / 500, y: y / 500 })),
  };
  expect(blemishes(rescaled(tiny))).toEqual([]);
  expect(
    rescaled({ ...tiny, places: tiny.places.map((place) => ({ ...place, x: 0, y: 0 })) }),
  ).toBeNull();
});

test('added vertices never land on others', () => {
  let network = BOOK_NETWORK;
  for (let number = 9; number <= 30; number++)
    network = withVertex(network, `${number}`, freeSpot(network));
  expect(blemishes({ ...network, edges: [] })).toEqual([]);
});

test('one cell of the matrix splits a road in two, and an equal one joins it again', () => {
  const split = withCell(BOOK_NETWORK, '3', '4', 9, false);
  expect([cellOf(split, '3', '4'), cellOf(split, '4', '3'), split.edges.length]).toEqual([
    9, 2, 11,
  ]);
  expect(graphOf(withCell(split, '3', '4', 2, false))).toEqual(graphOf(BOOK_NETWORK));
  expect(withCell(split, '4', '3', null, true).edges).toHaveLength(9);
});

test('from Ужгород 12 centres are 1,000 km or more away, and the figures carry their credit', () => {
  const routes = allRoutes(reliefOf({ network: UKRAINE, source: 'Ужгород', unit: false }));
  expect(routes.filter(({ route }) => route.length >= 1000)).toHaveLength(12);
  expect([caveatFor(UKRAINE), caveatFor(BOOK_NETWORK)]).toEqual([
    expect.stringContaining('GeoNames'),
    null,
  ]);
});

test('routes are searched by name, exact match first, and unreachable ones can be listed', () => {
  const book = routeBook(
    createGraph({
      edges: [
        ['Київ', 'Кам’янка-Бузька'],
        ['Київ', 'Нова Кам’янка'],
        ['Кам’янка', 'Суми'],
      ].map(([from, to]) => ({ from, to, weight: 1 })),
    }),
    'Київ',
  );
  const names = (query) =>
    book
      .page({ search: '', onlyUnreachable: false, page: 0, ...query })
      .rows.map(({ vertex }) => vertex);
  expect(names({ search: "кам'янка" })).toEqual(['Кам’янка', 'Кам’янка-Бузька', 'Нова Кам’янка']);
  expect(names({ onlyUnreachable: true })).toEqual(['Кам’янка', 'Суми']);
});
