import { createGraph, neighboursOf, withUnitWeights, type Graph } from './graph';
import { buildRelief, type Relief } from './relief';
import { finalTable } from './table';

/**
 * A relief whose routes are the shortest among those with the fewest transfers. Such a route gets
 * one edge further from the source at each edge, so all other edges are left out.
 */
export function reliefOfFewestTransfers(graph: Graph, source: string): Relief {
  const byTransfers = buildRelief(withUnitWeights(graph), source);
  const table = finalTable(byTransfers);
  const hops = new Map(table.map(({ vertex, weight }) => [vertex, weight]));
  const edges = table.flatMap(({ vertex: from, weight: own }) =>
    neighboursOf(graph, from)
      .filter(({ vertex }) => own !== null && hops.get(vertex) === own + 1)
      .map(({ vertex: to, edgeWeight: weight }) => ({ from, to, weight })),
  );
  return buildRelief(createGraph({ vertices: graph.vertices, edges, directed: true }), source);
}
