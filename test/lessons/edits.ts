import { bookSetup } from '../../src/networks/ready/book';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';

const POOLS = [
  [0, 1],
  [0, 1, 2, 3],
  [1, 2],
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
  [0.1, 0.2, 0.3, 0.7, 0.8],
  [2, 300, 699, 999],
];

/** Ties, zeros, fractions and sums past 999, from any source, with and without unit weights. */
export const EDITS = Array.from({ length: cases(1000) }, (_, at) => {
  const random = seededRandom(`edit ${at}`);
  const { network } = bookSetup(false);
  const pool = POOLS[at % POOLS.length];
  const edges = network.edges.map((edge) => ({ ...edge, weight: random.pick(pool) }));
  const source = at % 2 === 0 ? '4' : random.pick(network.places).name;
  return { network: { ...network, edges }, source, unit: at % 25 === 0 };
});
