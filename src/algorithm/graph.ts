import { packArcs, type ArcList, type Arcs } from './arcs';
import { rowOrder } from './compareVertices';
import { GraphError } from './errors';
import { checkedWeight, exactScale } from './weights';

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
  /** Passable only from `from` to `to`. Defaults to the graph's `directed`. */
  readonly oneWay?: boolean;
}

/** Whether the edge can be taken from `a` to `b`. */
export function leadsAlong(edge: Omit<Edge, 'weight'>, a: string | null, b: string): boolean {
  return (edge.from === a && edge.to === b) || (!edge.oneWay && edge.from === b && edge.to === a);
}

export interface GraphInput {
  readonly edges: readonly Edge[];
  /** Needed only for vertices that no edge mentions. */
  readonly vertices?: readonly string[];
  /** Makes edges one-way unless they say otherwise. */
  readonly directed?: boolean;
}

export interface Graph {
  /** In the order of a table's rows: numbers as numbers, then names by alphabet. */
  readonly vertices: readonly string[];
  /** As given, with weights rounded to six places. */
  readonly edges: readonly Required<Edge>[];
  /** @internal */
  readonly positions: ReadonlyMap<string, number>;
  /** @internal */
  readonly arcs: Arcs;
  /** @internal Arc lengths are weights times this power of ten. */
  readonly scale: number;
  /** @internal Made by `withUnitWeights`, so a vertex's first weight is final. */
  readonly unit: boolean;
}

export function createGraph(input: GraphInput): Graph {
  const edges = input.edges.map((edge): Required<Edge> => {
    const oneWay = edge.oneWay ?? input.directed ?? false;
    return { from: edge.from, to: edge.to, weight: checkedWeight(edge), oneWay };
  });
  const { vertices, positions, ends } = numberVertices(input.vertices ?? [], edges);
  const scale = exactScale(
    edges.map((edge) => edge.weight),
    vertices.length,
  );
  const arcs = packArcs(vertices.length, arcsOf(edges, ends, scale));
  return { vertices, edges, positions, arcs, scale, unit: false };
}

interface Numbered extends Pick<Graph, 'vertices' | 'positions'> {
  /** The positions of edge e's ends are at 2e and 2e + 1. */
  readonly ends: Int32Array;
}

/** Looking names up is most of the work, so each end is looked up once, and renumbered afterwards. */
function numberVertices(listed: readonly string[], edges: readonly Edge[]): Numbered {
  const positions = new Map<string, number>();
  const meet = (name: string): number => {
    const met = positions.get(name);
    if (met !== undefined) return met;
    positions.set(name, positions.size);
    return positions.size - 1;
  };
  for (const name of listed) meet(name);
  const ends = new Int32Array(2 * edges.length);
  edges.forEach(({ from, to }, at) => {
    ends[2 * at] = meet(from);
    ends[2 * at + 1] = meet(to);
  });

  const names = [...positions.keys()];
  const rowOf = new Int32Array(names.length);
  const vertices = rowOrder(names).map((met, row) => {
    rowOf[met] = row;
    positions.set(names[met], row);
    return names[met];
  });
  return { vertices, positions, ends: ends.map((met) => rowOf[met]) };
}

function arcsOf(edges: readonly Edge[], ends: Int32Array, scale: number): ArcList {
  const to = new Int32Array(ends.length);
  const length = new Float64Array(ends.length);
  edges.forEach(({ weight, oneWay }, at) => {
    const [there, back] = [2 * at, 2 * at + 1];
    to[there] = ends[back];
    // A one-way edge's way back becomes a loop, which packing drops.
    to[back] = ends[oneWay ? back : there];
    length[there] = length[back] = Math.round(weight * scale);
  });
  return { from: ends, to, length };
}

/** The same roads, each of weight 1: shortest routes become those with the fewest transfers. */
export function withUnitWeights(graph: Graph): Graph {
  return {
    ...graph,
    edges: graph.edges.map((edge) => ({ ...edge, weight: 1 })),
    arcs: { ...graph.arcs, length: new Float64Array(graph.arcs.length.length).fill(1) },
    scale: 1,
    unit: true,
  };
}

/** @internal */
export function positionOf(graph: Graph, vertex: string): number {
  const position = graph.positions.get(vertex);
  if (position === undefined) {
    throw new GraphError('unknown-vertex', `У графі немає вершини «${vertex}».`);
  }
  return position;
}

export interface Neighbour {
  readonly vertex: string;
  readonly edgeWeight: number;
}

/** The vertices one edge away, in row order. */
export function neighboursOf(graph: Graph, vertex: string): Neighbour[] {
  const { first, target, length } = graph.arcs;
  const k = positionOf(graph, vertex);
  return Array.from(target.subarray(first[k], first[k + 1]), (j, at) => ({
    vertex: graph.vertices[j],
    edgeWeight: length[first[k] + at] / graph.scale,
  }));
}
