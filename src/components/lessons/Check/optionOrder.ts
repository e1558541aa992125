import { seededRandom } from '../../../practice/variants/random';

/** The options' numbers in the order in which they are shown. */
export function optionOrder(seed: string, count: number): number[] {
  return seededRandom(seed).shuffle(Array.from({ length: count }, (_, at) => at));
}
