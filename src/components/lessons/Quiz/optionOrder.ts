import { seededRandom } from '../../../practice/variants/random';

/** The options' numbers in the order in which they are shown. A new round moves every option. */
export function optionOrder(seed: string, count: number, round: number): number[] {
  const random = seededRandom(seed);
  const order = random.shuffle(Array.from({ length: count }, (_, at) => at));
  const turn = round * (1 + random.below(count - 1));
  return order.map((_, at) => order[(at + turn) % count]);
}
