import type { Route, Stop } from './routes';

/** One visit to a numbered block of Fig. 2.6. */
export interface RouteVisit {
  readonly block: 1 | 2 | 3 | 4 | 5;
  /** B_l and P_l: the row being read. */
  readonly row: Stop;
  /** B_k of that row. */
  readonly predecessor: string;
  /** The end of the route that has been written down so far, in travel order. */
  readonly written: readonly Stop[];
  /** Whether B_k is the source, so that block 5 ends the run. */
  readonly last: boolean;
}

/** The blocks that reading a route passes through. Empty for the source's own route. */
export function walkRoute({ stops }: Route): RouteVisit[] {
  const visits: RouteVisit[] = [];
  for (let at = stops.length - 1; at > 0; at--) {
    const shared = { row: stops[at], predecessor: stops[at - 1].vertex, last: at === 1 };
    if (visits.length === 0) visits.push({ ...shared, block: 1, written: [] });
    visits.push(
      { ...shared, block: 2, written: stops.slice(at + 1) },
      { ...shared, block: 3, written: stops.slice(at) },
      { ...shared, block: 4, written: stops.slice(at) },
      { ...shared, block: 5, written: shared.last ? stops : stops.slice(at) },
    );
  }
  return visits;
}
