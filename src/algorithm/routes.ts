import { positionOf } from './graph';
import type { Relief } from './relief';
import { NO_VERTEX } from './run';
import { unscaled } from './steps';
import type { Table } from './table';

export interface Stop {
  readonly vertex: string;
  /** From the source, along the route. */
  readonly distance: number;
}

export interface Route {
  readonly length: number;
  /** From the source to the destination, both included. */
  readonly stops: readonly Stop[];
}

/** Fig. 2.6. Null when no road leads to the destination. */
// #region routeTo
export function routeTo(relief: Relief, destination: string): Route | null {
  const { graph, run } = relief;
  let l = positionOf(graph, destination); // [1]
  if (run.weight[l] === Infinity) return null;

  const stops: Stop[] = [];
  while (l !== NO_VERTEX) {
    const distance = unscaled(graph, run.weight[l]); // [2]
    stops.push({ vertex: graph.vertices[l], distance }); // [3]
    l = run.predecessor[l]; // [4]
  } // [5]
  return { length: stops[0].distance, stops: stops.reverse() };
}
// #endregion

/** Fig. 2.6 on a table of any step, or on a student's: the best route that the table knows. */
export function routeIn(table: Table, destination: string): Route | null {
  const rows = new Map(table.map((row) => [row.vertex, row]));
  const stops: Stop[] = [];
  let row = rows.get(destination);
  // A student's B_k may go round in a circle.
  while (row && row.weight !== null && stops.length < table.length) {
    stops.push({ vertex: row.vertex, distance: row.weight });
    row = row.predecessor === null ? undefined : rows.get(row.predecessor);
  }
  return stops.length === 0 ? null : { length: stops[0].distance, stops: stops.reverse() };
}

/** Intermediate vertices: each is a transit node where parcels are reloaded. */
export function transfersOf(route: Route): number {
  return Math.max(route.stops.length - 2, 0);
}

export interface Destination {
  readonly vertex: string;
  readonly route: Route | null;
}

/** A route for each vertex but the source, in row order. Its size is quadratic on a chain. */
export function allRoutes(relief: Relief): Destination[] {
  return relief.graph.vertices
    .filter((vertex) => vertex !== relief.source)
    .map((vertex) => ({ vertex, route: routeTo(relief, vertex) }));
}

export function verticesOf(route: Route): string[] {
  return route.stops.map(({ vertex }) => vertex);
}
