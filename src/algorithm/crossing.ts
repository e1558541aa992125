import { createGraph, positionOf } from './graph';
import { buildRelief, type Relief } from './relief';
import { routeTo, type Route, type Stop } from './routes';
import { stepOf } from './steps';
import { tableAfter } from './table';

/** Where a route from the source first leaves the checked vertices. */
export interface Crossing {
  /** The position of B_x among the route's stops. */
  readonly at: number;
  /** B_x, with the route's length so far. */
  readonly stop: Stop;
  /** P_x in the table. It is never more than that length, nor less than P_k. */
  readonly known: number;
}

/** The proof's crossing, as block 2 of the given step finds the table; null while there is none. */
export function crossingOf(relief: Relief, step: number, route: Route): Crossing | null {
  const table = tableAfter(relief, step - 1);
  for (const [at, stop] of route.stops.entries()) {
    const { checked, weight } = table[positionOf(relief.graph, stop.vertex)];
    if (!checked && weight !== null) return { at, stop, known: weight };
  }
  return null;
}

/** The shortest route to the step's vertex that first crosses at another one. Null if none does. */
export function routeRound(relief: Relief, step: number): Route | null {
  const { graph, source } = relief;
  const goal = stepOf(relief, step).vertex;
  const table = tableAfter(relief, step - 1);
  const isShortcut = (end: string, other: string): boolean =>
    end === goal && table[positionOf(graph, other)].checked;
  const edges = graph.edges.filter(
    ({ from, to }) => !isShortcut(from, to) && !isShortcut(to, from),
  );
  return routeTo(buildRelief(createGraph({ vertices: graph.vertices, edges }), source), goal);
}
