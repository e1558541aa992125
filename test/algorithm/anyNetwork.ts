import fc from 'fast-check';
import { buildRelief, createGraph, withUnitWeights } from '../../src/algorithm';
import { cases } from '../cases';

export const settings = { seed: 23, numRuns: cases(300) };

const ANY_WEIGHT = fc.oneof(
  fc.nat(8).map((tenths) => tenths * 1e5),
  fc.nat(2e9),
);
/** 0; 0,1; 0,2 or 0,3: ties everywhere, and sums that floating point gets wrong. */
export const TYING_WEIGHT = fc.nat(3).map((tenths) => tenths * 1e5);

/** Weights are drawn as whole millionths, so that a reference adds exactly too. */
export const anyNetwork = (mostVertices, mostEdges, millionths = ANY_WEIGHT) =>
  fc.integer({ min: 1, max: mostVertices }).chain((n) =>
    fc.record({
      n: fc.constant(n),
      source: fc.nat(n - 1),
      unit: fc.boolean(),
      edges: fc.array(
        fc.record({ from: fc.nat(n - 1), to: fc.nat(n - 1), millionths, oneWay: fc.boolean() }),
        { maxLength: mostEdges, size: 'max' },
      ),
    }),
  );

export function reliefOf({ n, source, unit, edges }) {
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
