import { allRoutes, verticesOf } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { bestRival, repairsOf } from '../solving/rivals';
import type { Random } from './random';

/** A route that loses to the shortest one, but can win if one of its roads gets a whole weight. */
export function runnerUp(setup: Setup, random: Random): { route: string[] } | null {
  const relief = reliefOf(setup);
  const { route } = random.pick(allRoutes(relief));
  const rival = route && bestRival(relief.graph, verticesOf(route));
  if (!rival || rival.length === route.length || rival.stops.length < 3) return null;
  const stops = verticesOf(rival);
  const solvable = repairsOf(setup.network, stops).some(
    ({ side, bound }) => side === 'below' && bound > 1,
  );
  return solvable ? { route: stops } : null;
}
