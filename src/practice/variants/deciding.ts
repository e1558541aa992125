// Networks that put each decision to the student more than once, so that a wrong method shows as
// one. The rule on variant numbers in teaching.ts holds here too.
import {
  allSteps,
  buildRelief,
  finalTable,
  neighboursOf,
  withUnitWeights,
  type Relief,
  type Step,
  type Table,
} from '../../algorithm';
import { afterClosure } from '../../networks/edits/closure';
import { graphOf, withWeight, type Network } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';
import { finalTablesOf, METHODS, ordersOf, type Method, type Order } from '../solving/methods';
import { sameTables } from '../solving/tables';
import type { Size } from '../tasks/id';
import { latticeNetwork } from './lattice';
import type { Random } from './random';
import { kiteSetup, wheelNetwork } from './small';

const ALL: readonly Method[] = Object.values(METHODS);
const { neverLowers, overwrites, replacesOnTie, edgeOnly, lightestEdge, firstReached } = METHODS;
/** The wrong choices that unit weights invite too. */
const CHOICES = [METHODS.lightestNeighbour, METHODS.nearestNeighbour, METHODS.byNumber];

/** Whether each method goes wrong at so many steps, in every order of ties. */
const fail = (relief: Relief, steps: number, methods: readonly Method[]): boolean =>
  methods.every((method) => ordersOf(relief, method, (_, wrong) => wrong < steps).next().done);

/** Whether no method can end with a right table, which is all that is seen of work on paper. */
function showOnPaper(relief: Relief): boolean {
  const right = [...ordersOf(relief)];
  const isWrong = (own: Table): boolean => !right.some(({ table }) => sameTables(table, own));
  // This is the table of a student who stops once every vertex has a weight.
  const weighted = ({ steps }: Order): Table =>
    steps.find(({ table }) => table.every(({ weight }) => weight !== null))?.table ?? [];
  return (
    right.map(weighted).every(isWrong) &&
    ALL.every((method) => finalTablesOf(relief, method).every(isWrong))
  );
}

const unreached = (setup: Setup): number =>
  finalTable(reliefOf(setup)).filter(({ weight }) => weight === null).length;

/** Whether one overlooked vertex leaves at most one other without a weight, and so the run goes on. */
const survivesSlips = (setup: Setup): boolean =>
  unreached(setup) === 0 &&
  setup.network.places.every(
    ({ name }) =>
      name === setup.source ||
      unreached({ ...setup, network: afterClosure(setup.network, [name]) }) <= 2,
  );

/** Whether stopping once every vertex has a weight would leave out two steps or more. */
const goesOnWeighted = (steps: readonly Step[]): boolean =>
  steps
    .slice(-2)
    .every(({ comparisons }) => comparisons.every(({ previous }) => previous !== null));

/**
 * Turns some refused sums into equal ones, by a lighter edge, which changes no table. Null unless
 * the run has the planned comparisons.
 */
function withTies(
  network: Network,
  relief: Relief,
  { lowerings, ties }: Plan,
  random: Random,
): Network | null {
  const steps = allSteps(relief);
  const lowered = steps
    .flatMap(({ comparisons }) => comparisons)
    .filter((each) => each.lowered && each.previous !== null);
  if (lowered.length !== lowerings || !goesOnWeighted(steps)) return null;
  const refusals = steps.flatMap(({ vertex, weight, comparisons }) =>
    comparisons
      .filter(({ lowered, previous }) => !lowered && previous !== weight)
      .map((each) => ({ ends: [vertex, each.vertex], weight: (each.previous ?? 0) - weight }))
      .slice(0, 1),
  );
  if (refusals.length < ties) return null;
  const tied = (before: Network, { ends, weight }: (typeof refusals)[number]): Network => {
    const at = before.edges.findIndex(({ from, to }) => ends.includes(from) && ends.includes(to));
    return withWeight(before, at, weight);
  };
  return random.shuffle(refusals).slice(0, ties).reduce(tied, network);
}

const refusesSum = (relief: Relief): boolean =>
  allSteps(relief).some(({ comparisons }) =>
    comparisons.some(({ offered, previous }) => offered > (previous ?? Infinity)),
  );

interface Plan {
  readonly draw: (size: Size, random: Random) => Network;
  /** How many known weights fall, and how many steps meet an equal sum. */
  readonly lowerings: number;
  readonly ties: number;
  /** The methods that must go wrong twice. Each of the others must at least once. */
  readonly twice: readonly Method[];
}

/** Five vertices have no room for everything twice, so their variants take turns. */
const PLANS: Record<Size, readonly Plan[]> = {
  5: [
    { draw: wheelNetwork, lowerings: 2, ties: 2, twice: [neverLowers, replacesOnTie, edgeOnly] },
    {
      draw: wheelNetwork,
      lowerings: 2,
      ties: 1,
      twice: [neverLowers, overwrites, edgeOnly, lightestEdge],
    },
    { draw: latticeNetwork, lowerings: 2, ties: 1, twice: [...CHOICES, firstReached] },
  ],
  8: [{ draw: latticeNetwork, lowerings: 2, ties: 2, twice: ALL }],
  12: [{ draw: latticeNetwork, lowerings: 3, ties: 2, twice: ALL }],
};

export function decidingSetup(size: Size, random: Random, variant: number): Setup {
  const plan = PLANS[size][variant % PLANS[size].length];
  for (;;) {
    const drawn = plan.draw(size, random);
    const graph = graphOf(drawn);
    for (const source of random.shuffle(graph.vertices)) {
      const network = withTies(drawn, buildRelief(graph, source), plan, random);
      if (!network) continue;
      const setup = { network, source, unit: false };
      const relief = reliefOf(setup);
      const suits =
        fail(relief, 2, plan.twice) &&
        (size === 5 ? fail(relief, 1, ALL) : refusesSum(relief) && showOnPaper(relief)) &&
        survivesSlips(setup);
      if (suits) return setup;
    }
  }
}

function takesAlways(relief: Relief, count: number): boolean {
  for (const { steps } of ordersOf(relief)) if (steps.length !== count) return false;
  return true;
}

/** Every order of ties takes two steps fewer than real weights would, so all are out of one total. */
export function decidingUnitSetup(size: Size, random: Random, variant: number): Setup {
  if (size === 5) return kiteSetup(variant, random);
  const steps = size - 3;
  const rows = [replacesOnTie, overwrites];
  // No run of five steps puts both a tie and a choice twice, so those variants take turns.
  const twice = size === 8 ? [CHOICES, rows][variant % 2] : [...CHOICES, ...rows];
  for (;;) {
    const { places, edges } = latticeNetwork(size, random);
    const dropped = random.shuffle(edges).slice(0, random.below(3));
    const network = { places, edges: edges.filter((edge) => !dropped.includes(edge)) };
    const graph = withUnitWeights(graphOf(network));
    for (const source of random.shuffle(graph.vertices)) {
      const setup = { network, source, unit: true };
      const relief = buildRelief(graph, source);
      const suits =
        relief.stepCount === steps &&
        // The rows next to the source take no work.
        3 * neighboursOf(graph, source).length < size - 1 &&
        fail(relief, 2, twice) &&
        fail(relief, 1, [...CHOICES, ...rows]) &&
        survivesSlips(setup) &&
        takesAlways(relief, steps);
      if (suits) return setup;
    }
  }
}
