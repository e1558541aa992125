import { buildRelief, finalTable } from '../../algorithm';
import { graphOf, type Network } from '../../networks/network';
import type { Size } from '../tasks/id';
import { latticeNetwork } from './lattice';
import type { Random } from './random';

const HEAVIEST = 25;

/** A connected lattice with whole weights of so wide a range that a number is seldom guessed. */
export function wideNetwork(size: Size, random: Random): Network {
  for (;;) {
    const { places, edges } = latticeNetwork(size, random);
    const network = {
      places,
      edges: edges.map((edge) => ({ ...edge, weight: 1 + random.below(HEAVIEST) })),
    };
    const table = finalTable(buildRelief(graphOf(network), places[0].name));
    if (table.every(({ weight }) => weight !== null)) return network;
  }
}
