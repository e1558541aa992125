import { buildRelief, withUnitWeights, type Relief } from '../algorithm';
import { graphOf, type Network } from './network';

/** All that a run depends on. */
export interface Setup {
  readonly network: Network;
  readonly source: string;
  /** «Усі ваги = 1». The network keeps its own weights meanwhile. */
  readonly unit: boolean;
}

const reliefs = new WeakMap<Setup, Relief>();

/** Computed once for each setup object, however many widgets ask. */
export function reliefOf(setup: Setup): Relief {
  let relief = reliefs.get(setup);
  if (!relief) {
    const graph = graphOf(setup.network);
    relief = buildRelief(setup.unit ? withUnitWeights(graph) : graph, setup.source);
    reliefs.set(setup, relief);
  }
  return relief;
}

/** The example itself, if an edit has come back to it. Both have the same roads. */
export function orExample(setup: Setup, example: Setup): Setup {
  const { edges } = example.network;
  const isSame =
    setup.source === example.source &&
    setup.unit === example.unit &&
    setup.network.edges.every(({ weight }, at) => weight === edges[at].weight);
  return isSame ? example : setup;
}
