// Routes that the table does not hold: through a given vertex, round a closure, or from another depot.
import {
  buildRelief,
  measureRoute,
  routeTo,
  verticesOf,
  type Graph,
  type Route,
} from '../../algorithm';
import { afterClosure, type Closure } from '../../networks/edits/closure';
import { graphOf } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';

export interface Trip {
  readonly destination: string;
  readonly via?: string;
  readonly closed?: Closure;
}

/** One of the shortest routes that the trip allows; null if there is none. */
export function bestRoute(setup: Setup, { destination, via, closed }: Trip): Route | null {
  const relief = closed
    ? buildRelief(graphOf(afterClosure(setup.network, closed)), setup.source)
    : reliefOf(setup);
  if (via === undefined) return routeTo(relief, destination);
  const there = routeTo(relief, via);
  const on = routeTo(buildRelief(relief.graph, via), destination);
  return (
    there && on && measureRoute(relief.graph, [...verticesOf(there), ...verticesOf(on).slice(1)])
  );
}

/** How far a vertex is from each of two depots. */
export interface Reach {
  readonly vertex: string;
  readonly distances: readonly number[];
}

export function reachesOf(graph: Graph, depots: readonly [string, string]): Reach[] {
  const reliefs = depots.map((depot) => buildRelief(graph, depot));
  return graph.vertices
    .filter((vertex) => !depots.includes(vertex))
    .map((vertex) => ({
      vertex,
      distances: reliefs.map((relief) => routeTo(relief, vertex)?.length ?? Infinity),
    }));
}

/** Positive where the second depot is the nearer. */
export const leadOf = ({ distances: [first, second] }: Reach): number => first - second;
