import { createGraph, GraphError, type Edge, type Graph } from '../algorithm';
import { parseWeight } from '../text/numbers';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A vertex and where it is drawn. A unit is about a CSS pixel on a phone; y grows downwards. */
export interface Place extends Point {
  readonly name: string;
}

/** A graph with its picture. Both ends of every edge are among the places. */
export interface Network {
  readonly places: readonly Place[];
  readonly edges: readonly Edge[];
}

export function graphOf(network: Network): Graph {
  return createGraph({ vertices: network.places.map(({ name }) => name), edges: network.edges });
}

/** The network with the weight of `edges[index]` replaced. */
export function withWeight(network: Network, index: number, weight: number): Network {
  const edges = network.edges.map((edge, at) => (at === index ? { ...edge, weight } : edge));
  return { ...network, edges };
}

/** The network drawn wider or taller by these factors. Its labels keep their size. */
export function stretched(network: Network, by: Point): Network {
  const places = network.places.map(({ name, x, y }) => ({
    name,
    x: Math.round(x * by.x),
    y: Math.round(y * by.y),
  }));
  return { ...network, places };
}

/** Why the algorithm would refuse the network, in a sentence; null if it would not. */
export function faultOf(network: Network): string | null {
  try {
    graphOf(network);
    return null;
  } catch (error) {
    if (error instanceof GraphError) return error.message;
    throw error;
  }
}

/** Equal for parallel roads: the same ends, and the same rule of travel. */
export function roadKey({ from, to, oneWay }: Omit<Edge, 'weight'>): string {
  if (oneWay) return `${from}\n>${to}`;
  return from < to ? `${from}\n-${to}` : `${to}\n-${from}`;
}

/** Whether one is the other with some weights changed. */
export function hasSameRoads(a: Network, b: Network): boolean {
  return a.places === b.places && a.edges.length === b.edges.length;
}

/** The network that `build` makes with a typed weight, or why the text will not do. */
export function withTypedWeight(
  typed: string,
  build: (weight: number) => Network,
): { readonly network: Network; readonly weight: number } | { readonly problem: string } {
  const read = parseWeight(typed);
  if ('problem' in read) return read;
  const network = build(read.weight);
  const problem = faultOf(network);
  return problem ? { problem } : { network, weight: read.weight };
}
