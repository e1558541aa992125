import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createGraph } from '../../src';
import { criteriaRows } from '../../src/networks/criteria';
import { graphOf } from '../../src/networks/network';
import { UKRAINE } from '../../src/networks/ready/ukraine';
import { cases } from '../cases';

/** Every route without a repeat, as its last vertex, its count of edges and its length. */
function routesFrom(edges, path, length = 0) {
  const here = path.at(-1);
  const onward = edges.flatMap(({ from, to, weight, oneWay }) => {
    const next = from === here ? to : to === here && !oneWay ? from : here;
    return path.includes(next) ? [] : routesFrom(edges, [...path, next], length + weight);
  });
  return [{ end: here, hops: path.length - 1, length }, ...onward];
}

test('the route beside the book’s is the shortest of those with the fewest transfers', () => {
  const vertex = fc.constantFrom(...'ABCDEF');
  const roads = fc.array(
    fc.record({ from: vertex, to: vertex, weight: fc.nat(9), oneWay: fc.boolean() }),
    { minLength: 6, maxLength: 12 },
  );
  fc.assert(
    fc.property(roads, (edges) => {
      const all = routesFrom(edges, ['A']).sort((a, b) => a.hops - b.hops || a.length - b.length);
      for (const { vertex: end, routes } of criteriaRows(
        createGraph({ vertices: ['A'], edges }),
        'A',
      )) {
        const shown = routes && (routes.better ?? routes.fewest);
        const best = all.find((route) => route.end === end);
        expect(shown && [shown.transfers + 1, shown.length]).toEqual(
          best ? [best.hops, best.length] : null,
        );
      }
    }),
    { seed: 10, numRuns: cases(300) },
  );
});

test('on Ukraine the book’s 590 km stays, with 320 km beside it', () => {
  const lengths = criteriaRows(graphOf(UKRAINE), 'Київ').map(({ routes }) => [
    routes.fewest.length,
    routes.better?.length,
  ]);
  expect(lengths).toContainEqual([590, 320]);
});
