import { positionOf } from './graph';
import type { Route, Stop } from './routes';
import type { Relief } from './relief';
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
