import { buildRelief, finalTable, type Graph } from '../algorithm';
import { criteriaRow, routesByBothCriteria, type CriteriaRow, type RouteKind } from './criteria';
import { nameKey } from './names';

export const ROUTES_ON_A_PAGE = 20;
const MOST_STOPS_IN_A_CELL = 12;

export interface RouteQuery {
  /** Part of a destination's name. */
  readonly search: string;
  readonly onlyUnreachable: boolean;
  readonly page: number;
}

export interface RoutePage {
  readonly rows: readonly CriteriaRow[];
  readonly matches: number;
  readonly unreachable: number;
}

export interface RouteBook {
  readonly page: (query: RouteQuery) => RoutePage;
  readonly wholeRoute: (vertex: string, kind: RouteKind) => string;
}

/** Routes of a large network, read only for the page that is shown: all of a chain's would be quadratic. */
export function routeBook(graph: Graph, source: string): RouteBook {
  const routesTo = routesByBothCriteria(graph, source);
  const relief = buildRelief(graph, source);
  const destinations = finalTable(relief)
    .filter(({ vertex }) => vertex !== source)
    .map(({ vertex, weight }) => ({ vertex, key: searchKey(vertex), reached: weight !== null }));
  const unreachable = destinations.filter(({ reached }) => !reached).length;

  return {
    page({ search, onlyUnreachable, page }) {
      const wanted = searchKey(search.trim());
      const found = destinations.filter(
        ({ key, reached }) => key.includes(wanted) && !(onlyUnreachable && reached),
      );
      // The vertex that was asked for comes before those that merely contain its name.
      const ordered = [
        ...found.filter(({ key }) => key === wanted),
        ...found.filter(({ key }) => key !== wanted),
      ];
      const shown = ordered.slice(page * ROUTES_ON_A_PAGE, (page + 1) * ROUTES_ON_A_PAGE);
      return {
        rows: shown.map(({ vertex }) =>
          criteriaRow(vertex, routesTo(vertex), MOST_STOPS_IN_A_CELL),
        ),
        matches: found.length,
        unreachable,
      };
    },
    wholeRoute: (vertex, kind) => criteriaRow(vertex, routesTo(vertex)).routes?.[kind]?.stops ?? '',
  };
}

function searchKey(name: string): string {
  return nameKey(name).toLowerCase();
}
