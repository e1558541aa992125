import {
  buildRelief,
  countRoutes,
  measureRoute,
  reliefOfFewestTransfers,
  routeTo,
  transfersOf,
  verticesOf,
  withUnitWeights,
  type Graph,
  type Route,
  type RouteCount,
} from '../algorithm';

export const CRITERIA = ['shortest', 'fewest'] as const;
export type Criterion = (typeof CRITERIA)[number];

interface CountedRoute extends Route {
  /** The routes that are as good by its criterion, itself included. */
  readonly equals: RouteCount;
}

/** `better` has as few transfers as the book's `fewest` and is shorter; null if none is. */
type ByCriteria<Kept> = Readonly<Record<Criterion, Kept>> & { readonly better: Kept | null };
export type RouteKind = keyof ByCriteria<unknown>;

/** A destination's route by each criterion, in real weights; null when it is unreachable. */
export type BothRoutes = ByCriteria<CountedRoute> | null;

/** Builds the reliefs once; routes are read from them on demand. */
export function routesByBothCriteria(graph: Graph, source: string): (vertex: string) => BothRoutes {
  const byLength = buildRelief(graph, source);
  const byTransfers = buildRelief(withUnitWeights(graph), source);
  const byBoth = reliefOfFewestTransfers(graph, source);
  const [asShort, asDirect] = [byLength, byTransfers].map(countRoutes);
  return (vertex) => {
    const shortest = routeTo(byLength, vertex);
    const counted = routeTo(byTransfers, vertex);
    const fewest = counted && measureRoute(graph, verticesOf(counted));
    const best = routeTo(byBoth, vertex);
    if (!shortest || !fewest || !best) return null;
    return {
      shortest: { ...shortest, equals: asShort(vertex) },
      fewest: { ...fewest, equals: asDirect(vertex) },
      better: best.length < fewest.length ? { ...best, equals: asDirect(vertex) } : null,
    };
  };
}

/** A route as a table shows it. */
export interface RouteSummary {
  readonly stops: string;
  /** Some stops in the middle were left out. */
  readonly folded: boolean;
  readonly length: number;
  readonly transfers: number;
  readonly equals: RouteCount;
}

export interface CriteriaRow {
  readonly vertex: string;
  readonly routes: ByCriteria<RouteSummary> | null;
}

export function criteriaRow(vertex: string, routes: BothRoutes, mostStops = Infinity): CriteriaRow {
  const summary = (route: CountedRoute): RouteSummary => {
    const names = verticesOf(route);
    const folded = names.length > mostStops;
    const shown = folded ? [...names.slice(0, 3), '…', ...names.slice(-3)] : names;
    return {
      stops: shown.join(' – '),
      folded,
      length: route.length,
      transfers: transfersOf(route),
      equals: route.equals,
    };
  };
  return {
    vertex,
    routes: routes && {
      shortest: summary(routes.shortest),
      fewest: summary(routes.fewest),
      better: routes.better && summary(routes.better),
    },
  };
}

/** A row for every vertex but the source. */
export function criteriaRows(graph: Graph, source: string): CriteriaRow[] {
  const routesTo = routesByBothCriteria(graph, source);
  return graph.vertices
    .filter((vertex) => vertex !== source)
    .map((vertex) => criteriaRow(vertex, routesTo(vertex)));
}
