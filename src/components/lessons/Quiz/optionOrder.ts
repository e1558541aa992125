import { seededRandom } from '../../../practice/variants/random';

/**
 * The options' numbers in the order in which they are shown. It depends on nothing but its
 * arguments, so the built page has it too and nothing moves on load. A new round moves every option.
 */
export function optionOrder(question: string, count: number, round: number): number[] {
  const random = seededRandom(question);
  const order = random.shuffle(Array.from({ length: count }, (_, at) => at));
  const turn = round * (1 + random.below(count - 1));
  return order.map((_, at) => order[(at + turn) % count]);
}
