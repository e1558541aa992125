import { MAX_WEIGHT } from '../../algorithm';
import type { Setup } from '../../networks/setup';
import { seededRandom, type Random } from '../variants/random';
import { NOTHING } from '../wording/checks/nothing';
import type { Posed } from './check';
import { flood, length, neighbours, repair, reroute, shortest, transfers } from './graphChecks';
import { final, negative, overflow, shore } from './proofChecks';
import { back, distance, predecessor, route } from './routeChecks';
import {
  choose,
  compare,
  examined,
  lower,
  record,
  stop,
  sum,
  table,
  unreached,
} from './stepChecks';
import { count, leaves, load, tree } from './treeChecks';

const POSERS = {
  ...{ neighbours, length, transfers, shortest, reroute, repair, flood },
  ...{ unreached, choose, sum, lower, compare, record, examined, table, stop },
  ...{ predecessor, back, distance, route },
  ...{ shore, final, negative, overflow },
  ...{ tree, leaves, load, count },
};

export type AskName = keyof typeof POSERS;
type Details<Name extends AskName> = (Parameters<(typeof POSERS)[Name]> & [Setup, object?])[1];

/** The attributes of a `<Check>` tag: what it asks, and that question's own details. */
export type Ask = { [Name in AskName]: { readonly ask: Name } & Details<Name> }[AskName];

export function pose(setup: Setup, ask: Ask): Posed {
  // No field takes a greater number.
  const total = setup.network.edges.reduce((all, { weight }) => all + weight, 0);
  if (total > MAX_WEIGHT) return NOTHING.tooHeavy;
  const poser = POSERS[ask.ask] as (setup: Setup, details: Ask) => Posed;
  return poser(setup, ask);
}

/** Weights change their answers little or not at all, so the vertices get new numbers too. */
const OF_SHAPE: readonly AskName[] = [
  'neighbours',
  'transfers',
  'unreached',
  'predecessor',
  'count',
];
/** They are about weights, so they are asked again on real ones. */
const OF_WEIGHTS: readonly AskName[] = ['reroute', 'repair', 'negative', 'overflow'];
const MOST_DRAWS = 400;

function redrawn({ network, source, unit }: Setup, { ask }: Ask, random: Random): Setup {
  const keepsUnit = unit && !OF_WEIGHTS.includes(ask);
  const names = network.places.map(({ name }) => name);
  const renamed = keepsUnit || OF_SHAPE.includes(ask) ? random.shuffle(names) : names;
  const nameOf = (name: string): string => renamed[names.indexOf(name)];
  const places = network.places.map((place) => ({ ...place, name: nameOf(place.name) }));
  const edges = network.edges.map((edge) => {
    const [from, to] = [edge.from, edge.to].map(nameOf).sort();
    return { from, to, weight: 1 + random.below(9) };
  });
  return { network: { places, edges }, source, unit: keepsUnit };
}

/** «Інші числа»: the same question on the page's graph with fresh weights. */
export function poseAfresh(setup: Setup, ask: Ask, seed: string): Posed {
  const random = seededRandom(seed);
  let posed = pose(redrawn(setup, ask, random), ask);
  for (let draw = 1; 'nothing' in posed && draw < MOST_DRAWS; draw++) {
    posed = pose(redrawn(setup, ask, random), ask);
  }
  return posed;
}
