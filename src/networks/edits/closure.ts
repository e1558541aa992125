import type { Edge } from '../../algorithm';
import type { Network } from '../network';

/** A closed vertex, or the two ends of a closed road. */
export type Closure = readonly [vertex: string] | readonly [from: string, to: string];

export function isClosed({ from, to }: Pick<Edge, 'from' | 'to'>, closure: Closure): boolean {
  return closure.every((name) => name === from || name === to);
}

/** A closed vertex stays in the network, with no roads. */
export function afterClosure(network: Network, closure: Closure): Network {
  return { ...network, edges: network.edges.filter((edge) => !isClosed(edge, closure)) };
}

export function passes(stops: readonly string[], closure: Closure): boolean {
  return stops.slice(1).some((to, at) => isClosed({ from: stops[at], to }, closure));
}
