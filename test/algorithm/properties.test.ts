import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  buildRelief,
  createGraph,
  lightestUnchecked,
  measureRoute,
  routeTo,
  stepOf,
  tableAfter,
  takeStep,
  walkStep,
  withUnitWeights,
} from '../../src/algorithm';

const settings = { seed: 23, numRuns: 300 };

// Weights are drawn as whole millionths, so that the reference adds exactly too.
const networks = fc.integer({ min: 1, max: 14 }).chain((n) =>
  fc.record({
    n: fc.constant(n),
    source: fc.nat(n - 1),
    unit: fc.boolean(),
    edges: fc.array(
      fc.record({
        from: fc.nat(n - 1),
        to: fc.nat(n - 1),
        millionths: fc.oneof(
          fc.nat(8).map((tenths) => tenths * 1e5),
          fc.nat(2e9),
        ),
        oneWay: fc.boolean(),
      }),
      { maxLength: 40, size: 'max' },
    ),
  }),
);

function reliefOf({ n, source, unit, edges }) {
  const graph = createGraph({
    vertices: Array.from({ length: n }, (_, at) => String(at)),
    edges: edges.map((edge) => ({
      from: `${edge.from}`,
      to: `${edge.to}`,
      weight: edge.millionths / 1e6,
      oneWay: edge.oneWay,
    })),
  });
  return buildRelief(unit ? withUnitWeights(graph) : graph, String(source));
}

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
