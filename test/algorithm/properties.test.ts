import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  lightestUnchecked,
  measureRoute,
  routeTo,
  stepOf,
  tableAfter,
  takeStep,
  walkStep,
} from '../../src/algorithm';
import { anyNetwork, reliefOf, settings } from './anyNetwork';

const networks = anyNetwork(14, 40);

function floydWarshall({ n, unit, edges }) {
  const d = Array.from({ length: n }, (_, i) =>
    Array.from({ length: n }, (_, j) => (i === j ? 0 : Infinity)),
  );
  for (const { from, to, millionths, oneWay } of edges) {
    d[from][to] = Math.min(d[from][to], unit ? 1e6 : millionths);
    if (!oneWay) d[to][from] = Math.min(d[to][from], unit ? 1e6 : millionths);
  }
  for (let k = 0; k < n; k++)
    for (const row of d) for (let j = 0; j < n; j++) row[j] = Math.min(row[j], row[k] + d[k][j]);
  return d;
}

test('lengths agree with Floyd–Warshall, and every route is a real one', () => {
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      const expected = floydWarshall(network)[network.source].map((d) =>
        d === Infinity ? null : d / 1e6,
      );
      const routes = relief.graph.vertices.map((vertex) => routeTo(relief, vertex));
      expect(routes.map((route) => route?.length ?? null)).toEqual(expected);
      expect(tableAfter(relief, relief.stepCount).map((row) => row.weight)).toEqual(expected);
      for (const route of routes.filter(Boolean)) {
        expect(
          measureRoute(
            relief.graph,
            route.stops.map((stop) => stop.vertex),
          ),
        ).toEqual(route);
      }
    }),
    settings,
  );
});

test('the log, the walk and a step taken by hand all give the same tables', () => {
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      for (let step = 1; step <= relief.stepCount; step++) {
        const before = tableAfter(relief, step - 1);
        const table = tableAfter(relief, step);
        expect(takeStep(relief.graph, before, lightestUnchecked(before)[0])).toEqual({
          step: stepOf(relief, step),
          table,
        });
        const last = walkStep(relief, step).at(-1);
        expect(last.table).toEqual(table);
        expect(last.ending !== null).toBe(step === relief.stepCount);
      }
    }),
    settings,
  );
});
