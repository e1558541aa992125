import { createGraph } from './graph';
import { buildRelief, type Relief } from './relief';
import { limbsOf, routeTree, treeEdges } from './routeTree';
import { finalTable } from './table';
import { MAX_WEIGHT, roundWeight } from './weights';

/** A weight of one edge at which routes through it and routes round it are equally short. */
export interface TurningWeight {
  readonly weight: number;
  /** Their routes pass the edge below this weight, and go round it above. */
  readonly vertices: readonly string[];
}

export interface Turnings {
  /** Lowest first. Between two of them every route stays as it is. */
  readonly turnings: readonly TurningWeight[];
  /** Some route passes the edge however heavy it is. */
  readonly needed: boolean;
}

/**
 * Where the routes change as the weight of `graph.edges[index]` grows from 0. A route through the
 * edge grows with it and a way round does not, so they meet at the difference of their lengths.
 */
export function turningWeights({ graph, source }: Relief, index: number): Turnings {
  const { vertices, edges } = graph;
  const edge = edges[index];
  const [free, closed] = [edges.with(index, { ...edge, weight: 0 }), edges.toSpliced(index, 1)].map(
    (changed) => buildRelief(createGraph({ vertices, edges: changed }), source),
  );
  const ends = [edge.from, edge.to];
  const limb = limbsOf(routeTree(free)).find(
    ({ parent, vertex }) => ends.includes(parent) && ends.includes(vertex),
  );
  const served = new Set(treeEdges(free).includes(index) ? limb?.served : []);

  const round = finalTable(closed);
  const byWeight = new Map<number, string[]>();
  finalTable(free).forEach(({ vertex, weight: through }, row) => {
    if (through === null || !served.has(vertex)) return;
    const weight = roundWeight((round[row].weight ?? Infinity) - through);
    byWeight.set(weight, [...(byWeight.get(weight) ?? []), vertex]);
  });
  const all = [...byWeight]
    .map(([weight, tied]) => ({ weight, vertices: tied }))
    .sort((a, b) => a.weight - b.weight);
  const turnings = all.filter(({ weight }) => weight <= MAX_WEIGHT);
  return { turnings, needed: turnings.length < all.length };
}
