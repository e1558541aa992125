// Variant numbers are a stored format: nothing in this folder may change what a number gives.
// A new generator needs a new version of its kind of task.
import {
  allRoutes,
  allSteps,
  lightestUnchecked,
  neighboursOf,
  tableAfter,
  transfersOf,
  type Relief,
} from '../../algorithm';
import { routesByBothCriteria } from '../../networks/criteria';
import { reliefOf, type Setup } from '../../networks/setup';
import type { Size } from '../tasks/id';
import { latticeNetwork, withDeadEnd } from './lattice';
import type { Random } from './random';

/** Draws networks until one has something to teach. */
export function teachingSetup(size: Size, unit: boolean, random: Random, deadEnd = false): Setup {
  for (;;) {
    const lattice = latticeNetwork(size, random);
    const network = deadEnd ? withDeadEnd(lattice, random) : lattice;
    const setup = { network, source: random.pick(network.places).name, unit };
    if (teaches(reliefOf(setup))) return setup;
  }
}

/** Unit weights, with under a third of the vertices next to the source: their rows take no work. */
export function farReachingSetup(size: Size, random: Random): Setup {
  for (;;) {
    // The smallest lattice has no vertex with so few roads.
    const setup = teachingSetup(size, true, random, size === 5);
    if (3 * neighboursOf(reliefOf(setup).graph, setup.source).length < size - 1) return setup;
  }
}

/** Draws such networks until `contentOf` finds a task in one. */
export function drawUntil<Content>(
  size: Size,
  random: Random,
  contentOf: (setup: Setup, relief: Relief) => Content | null,
  deadEnd = false,
): [Setup, Content] {
  for (;;) {
    const setup = teachingSetup(size, false, random, deadEnd);
    const content = contentOf(setup, reliefOf(setup));
    if (content) return [setup, content];
  }
}

function teaches(relief: Relief): boolean {
  const { graph, source, stepCount } = relief;
  const routes = allRoutes(relief).map(({ route }) => route);
  if (routes.includes(null)) return false;
  if (routes.filter((route) => route && transfersOf(route) > 0).length < 2) return false;
  if (graph.unit) return stepCount >= graph.vertices.length / 2;

  const steps = allSteps(relief);
  const gains = steps
    .flatMap(({ comparisons }) => comparisons)
    .flatMap(({ offered, previous }) => (previous === null ? [] : [Math.sign(previous - offered)]));
  if (!gains.includes(1) || !gains.includes(-1)) return false;
  if (graph.vertices.length < 8) return true;

  const both = routesByBothCriteria(graph, source);
  return (
    // Both kinds of tie: in block 4, and in block 2.
    gains.includes(0) &&
    steps.some((_, at) => lightestUnchecked(tableAfter(relief, at)).length > 1) &&
    graph.vertices
      .map(both)
      .some((pair) => pair && transfersOf(pair.shortest) > transfersOf(pair.fewest))
  );
}
