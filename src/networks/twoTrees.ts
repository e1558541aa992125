import { sum } from 'd3';
import { roundWeight, spanningTree, treeEdges, type Edge, type Relief } from '../algorithm';
import { reliefOf, type Setup } from './setup';

/** A network cut down to one of its trees. */
export interface Subnetwork {
  readonly edges: readonly Edge[];
  /** The sum of the kept edges' weights. */
  readonly total: number;
  /** Delivery from the source over the kept edges alone. */
  readonly relief: Relief;
}

/**
 * The tree of shortest routes, and the shortest network that joins the vertices. Of equally short
 * networks it is the one nearest to the first tree, so that a difference is never an accident of ties.
 */
export function twoTrees(setup: Setup): {
  readonly routes: Subnetwork;
  readonly spanning: Subnetwork;
} {
  const whole = reliefOf(setup);
  const subnetwork = (kept: readonly number[]): Subnetwork => {
    const edges = kept.map((at) => setup.network.edges[at]);
    const relief = reliefOf({ ...setup, network: { ...setup.network, edges } });
    return { edges, total: roundWeight(sum(relief.graph.edges, ({ weight }) => weight)), relief };
  };
  const ofRoutes = treeEdges(whole);
  return {
    routes: subnetwork(ofRoutes),
    spanning: subnetwork(spanningTree(whole.graph, ofRoutes)),
  };
}
