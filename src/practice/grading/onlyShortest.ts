import {
  buildRelief,
  createGraph,
  measureRoute,
  roundWeight,
  routeTo,
  type Edge,
  type Graph,
  type Route,
} from '../../algorithm';
import { graphOf, withWeight, type Network } from '../../networks/network';
import type { Finding } from './findings';

function liesOn(stops: readonly string[], { from, to }: Edge): boolean {
  const [a, b] = [stops.indexOf(from), stops.indexOf(to)];
  return a >= 0 && b >= 0 && Math.abs(a - b) === 1;
}

function shortestBetweenEnds(graph: Graph, stops: readonly string[]): Route | null {
  return routeTo(buildRelief(graph, stops[0]), stops[stops.length - 1]);
}

function without(graph: Graph, index: number): Graph {
  return createGraph({ vertices: graph.vertices, edges: graph.edges.toSpliced(index, 1) });
}

/** The shortest other route between the same ends. Any other route misses some edge of this one. */
export function bestRival(graph: Graph, stops: readonly string[]): Route | null {
  const rivals = graph.edges.flatMap(
    (edge, index) =>
      (liesOn(stops, edge) && shortestBetweenEnds(without(graph, index), stops)) || [],
  );
  return rivals.sort((a, b) => a.length - b.length)[0] ?? null;
}

/** Empty when the route is the only shortest one. */
export function gradeOnlyShortest(network: Network, stops: readonly string[]): Finding<'rival'>[] {
  const graph = graphOf(network);
  const route = measureRoute(graph, stops);
  const rival = bestRival(graph, stops);
  if (!route || !rival || rival.length > route.length) return [];
  const cause = rival.length === route.length ? 'equal-rival' : 'shorter-rival';
  return [{ about: 'rival', causes: [cause], route, rival }];
}

/** Every weight of `edges[index]` strictly on this side of the bound does it. */
export interface Repair {
  readonly index: number;
  readonly side: 'below' | 'above';
  readonly bound: number;
  readonly example: number;
}

/** All the ways to make the route the only shortest one by changing one weight. */
export function repairsOf(network: Network, stops: readonly string[]): Repair[] {
  const graph = graphOf(network);
  const length = measureRoute(graph, stops)?.length ?? Infinity;
  const candidates = network.edges.map((edge, index): Repair => {
    if (liesOn(stops, edge)) {
      // Routes through this edge gain as much as ours does; it has to beat the ones round it.
      const around = shortestBetweenEnds(without(graph, index), stops)?.length ?? 0;
      const bound = roundWeight(around - (length - edge.weight));
      return { index, side: 'below', bound, example: Math.max(Math.ceil(bound) - 1, 0) };
    }
    const free = shortestBetweenEnds(graphOf(withWeight(network, index, 0)), stops)?.length ?? 0;
    const bound = roundWeight(length - free);
    return { index, side: 'above', bound, example: Math.floor(bound) + 1 };
  });
  // The remaining rivals do not depend on the value, so one example settles the whole range.
  return candidates.filter(
    ({ index, example }) =>
      gradeOnlyShortest(withWeight(network, index, example), stops).length === 0,
  );
}
