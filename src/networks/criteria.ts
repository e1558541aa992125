import {
  buildRelief,
  measureRoute,
  routeTo,
  verticesOf,
  withUnitWeights,
  type Graph,
  type Route,
} from '../algorithm';

/** A destination's route by each criterion, both in real weights; null when it is unreachable. */
export type BothRoutes = { readonly shortest: Route; readonly fewest: Route } | null;

/** Builds both reliefs once; routes are read from them on demand. */
export function routesByBothCriteria(graph: Graph, source: string): (vertex: string) => BothRoutes {
  const byLength = buildRelief(graph, source);
  const byTransfers = buildRelief(withUnitWeights(graph), source);
  return (vertex) => {
    const shortest = routeTo(byLength, vertex);
    const counted = routeTo(byTransfers, vertex);
    const fewest = counted && measureRoute(graph, verticesOf(counted));
    return shortest && fewest && { shortest, fewest };
  };
}
