import type { Setup } from '../../networks/setup';
import { repairsOf, type Repair } from '../solving/rivals';
import type { Random } from './random';
import { runnerUp } from './runnerUp';

/** One question: the weight of one edge at which this route starts to win. */
export interface Boundary extends Repair {
  readonly route: readonly string[];
}

interface Boundaries {
  readonly route: readonly string[];
  /** An edge of the route to make lighter, then an edge of its rivals to make heavier. */
  readonly repairs: readonly Repair[];
}

/** No answer is 0 or lies next to the weight on the picture, so none can be guessed from it. */
export function boundariesOf(setup: Setup, random: Random): Boundaries | null {
  const { route } = runnerUp(setup, random) ?? {};
  if (!route) return null;
  const { edges } = setup.network;
  const fair = repairsOf(setup.network, route).filter(
    ({ index, example }) => example > 0 && Math.abs(example - edges[index].weight) > 1,
  );
  const sides = (['below', 'above'] as const).map((side) =>
    fair.filter((each) => each.side === side),
  );
  if (sides.some(({ length }) => length === 0)) return null;
  return { route, repairs: sides.map((some) => random.pick(some)) };
}
