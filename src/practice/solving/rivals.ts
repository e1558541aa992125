// Whether a route is the only shortest one, and which weights would make it so.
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

/** The route with a rival that is no longer. Null when it is the only shortest one. */
export function contestOf(
  network: Network,
  stops: readonly string[],
): { readonly route: Route; readonly rival: Route } | null {
  const graph = graphOf(network);
  const route = measureRoute(graph, stops);
  const rival = bestRival(graph, stops);
  return route && rival && rival.length <= route.length ? { route, rival } : null;
}

/** Every weight of `edges[index]` strictly on this side of the bound does it. */
export interface Repair {
  readonly index: number;
  readonly side: 'below' | 'above';
  readonly bound: number;
  readonly example: number;
}

/** How to make the route the only shortest one by the weight of one edge; null if no weight does. */
export function repairOf(network: Network, stops: readonly string[], index: number): Repair | null {
  const graph = graphOf(network);
  const edge = network.edges[index];
  const length = measureRoute(graph, stops)?.length ?? Infinity;
  let repair: Repair;
  if (liesOn(stops, edge)) {
    // Routes through this edge gain as much as ours does; it has to beat the ones round it.
    const around = shortestBetweenEnds(without(graph, index), stops)?.length ?? 0;
    const bound = roundWeight(around - (length - edge.weight));
    repair = { index, side: 'below', bound, example: Math.max(Math.ceil(bound) - 1, 0) };
  } else {
    const free = shortestBetweenEnds(graphOf(withWeight(network, index, 0)), stops)?.length ?? 0;
    const bound = roundWeight(length - free);
    repair = { index, side: 'above', bound, example: Math.floor(bound) + 1 };
  }
  // The remaining rivals do not depend on the value, so one example settles the whole range.
  return contestOf(withWeight(network, index, repair.example), stops) ? null : repair;
}

export function repairsOf(network: Network, stops: readonly string[]): Repair[] {
  return network.edges.flatMap((_, index) => repairOf(network, stops, index) ?? []);
}
