import { packArcs, type Arcs } from './arcs';
import { compareVertices } from './compareVertices';
import { GraphError } from './errors';
import { checkedWeight, exactScale } from './weights';

export interface Edge {
  readonly from: string;
  readonly to: string;
  readonly weight: number;
  /** Passable only from `from` to `to`. Defaults to the graph's `directed`. */
  readonly oneWay?: boolean;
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
  const names = new Set(input.vertices);
  const edges = input.edges.map((edge): Required<Edge> => {
    names.add(edge.from).add(edge.to);
    const oneWay = edge.oneWay ?? input.directed ?? false;
    return { from: edge.from, to: edge.to, weight: checkedWeight(edge), oneWay };
  });
  const vertices = [...names].sort(compareVertices);
  const positions = new Map(vertices.map((vertex, position) => [vertex, position]));
  const scale = exactScale(
    edges.map((edge) => edge.weight),
    vertices.length,
  );
  const arcs = packArcs(vertices.length, (add) => {
    for (const edge of edges) {
      const from = positionOf({ positions }, edge.from);
      const to = positionOf({ positions }, edge.to);
      const length = Math.round(edge.weight * scale);
      add(from, to, length);
      if (!edge.oneWay) add(to, from, length);
    }
  });
  return { vertices, edges, positions, arcs, scale, unit: false };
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
export function positionOf(graph: Pick<Graph, 'positions'>, vertex: string): number {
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
