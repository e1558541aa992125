import { positionOf, type Graph } from './graph';
import type { Route, Stop } from './routes';
import { unscaled } from './steps';

/**
 * The route through the given vertices, by this graph's weights; null if some road is missing.
 * It gives the true length of a route that was found with unit weights.
 */
export function measureRoute(graph: Graph, vertices: readonly string[]): Route | null {
  const { first, target, length } = graph.arcs;
  const stops: Stop[] = [];
  let total = 0;
  let k: number | null = null;
  for (const vertex of vertices) {
    const j = positionOf(graph, vertex);
    if (k !== null) {
      const at = target.subarray(first[k], first[k + 1]).indexOf(j);
      if (at < 0) return null;
      total += length[first[k] + at];
    }
    stops.push({ vertex, distance: unscaled(graph, total) });
    k = j;
  }
  return { length: unscaled(graph, total), stops };
}
