import { MAX_WEIGHT } from '../../algorithm';
import type { Setup } from '../../networks/setup';
import { seededRandom, type Random } from '../variants/random';
import { NOTHING } from '../wording/checks/nothing';
import type { Posed } from './check';
import { flood, length, shortest, transfers } from './graphChecks';
import { final, negative, overflow, shore } from './proofChecks';
import { back, route, written } from './routeChecks';
import { choose, lower, record, stop, sum, table } from './stepChecks';
import { count, load, tree } from './treeChecks';

const POSERS = {
  ...{ length, transfers, shortest, flood },
  ...{ choose, sum, lower, record, table, stop },
  ...{ back, written, route },
  ...{ shore, final, negative, overflow },
  ...{ tree, load, count },
};

type AskName = keyof typeof POSERS;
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
const OF_SHAPE: readonly AskName[] = ['transfers', 'count'];
/** They are about weights, so they are asked again on real ones. */
const OF_WEIGHTS: readonly AskName[] = ['negative', 'overflow'];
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

/** Numbers on which there is something to ask, and on which doing nothing is no answer. */
function firstAskable(ask: Ask, draw: () => Setup): Setup {
  const takesWork = (posed: Posed): boolean =>
    'turn' in posed && JSON.stringify(posed.turn.blank) !== JSON.stringify(posed.turn.solution);
  let setup = draw();
  for (let count = 1; !takesWork(pose(setup, ask)) && count < MOST_DRAWS; count++) setup = draw();
  return setup;
}

/** The same question on the same graph with fresh weights, which the check alone knows of. */
export function poseAfresh(setup: Setup, ask: Ask, seed: string): Posed {
  const random = seededRandom(seed);
  return pose(
    firstAskable(ask, () => redrawn(setup, ask, random)),
    ask,
  );
}

/**
 * «Інші числа» for the whole page. A link can hold them, since the vertices keep their names. Where
 * weights would change nothing, the start moves.
 */
export function otherNumbers({ network, source, unit }: Setup, ask: Ask, seed: string): Setup {
  const random = seededRandom(seed);
  const others = network.places.filter(({ name }) => name !== source);
  return firstAskable(ask, () => ({
    network: {
      ...network,
      edges: network.edges.map((edge) => ({ ...edge, weight: 1 + random.below(9) })),
    },
    source: unit || ask.ask === 'count' ? random.pick(others).name : source,
    unit: unit && !OF_WEIGHTS.includes(ask.ask),
  }));
}
