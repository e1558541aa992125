import { sum } from 'd3';
import { roundWeight, spanningTree, treeEdges, type Edge, type Relief } from '../algorithm';
import { reliefOf, type Setup } from './setup';

/** A network cut down to one of its trees. */
export interface Skeleton {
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
export function twoTrees(setup: Setup): { readonly routes: Skeleton; readonly spanning: Skeleton } {
  const whole = reliefOf(setup);
  const skeleton = (kept: readonly number[]): Skeleton => {
    const edges = kept.map((at) => setup.network.edges[at]);
    const relief = reliefOf({ ...setup, network: { ...setup.network, edges } });
    return { edges, total: roundWeight(sum(relief.graph.edges, ({ weight }) => weight)), relief };
  };
  const ofRoutes = treeEdges(whole);
  return { routes: skeleton(ofRoutes), spanning: skeleton(spanningTree(whole.graph, ofRoutes)) };
}
