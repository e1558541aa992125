// «Інші числа»: the same question on the same graph with fresh weights.
import type { Setup } from '../../networks/setup';
import type { Nothing } from '../asking/question';
import { seededRandom } from '../variants/random';
import { pose, questionOf, type Ask, type Check } from './check';

const MOST_DRAWS = 400;

/** Numbers on which there is something to ask, and on which doing nothing is no answer. */
function firstAskable(ask: Ask, draw: () => Setup): Setup {
  const takesWork = (posed: Check | Nothing): boolean =>
    'turn' in posed && JSON.stringify(posed.turn.blank) !== JSON.stringify(posed.turn.solution);
  let setup = draw();
  for (let count = 1; !takesWork(pose(setup, ask)) && count < MOST_DRAWS; count++) setup = draw();
  return setup;
}

/** For one check alone. Where weights would change nothing, the vertices get new numbers too. */
export function poseAfresh(
  { network, source, unit }: Setup,
  ask: Ask,
  seed: string,
): Check | Nothing {
  const random = seededRandom(seed);
  const { about } = questionOf(ask.ask);
  const keepsUnit = unit && about !== 'weights';
  const names = network.places.map(({ name }) => name);
  function draw(): Setup {
    const renamed = keepsUnit || about === 'shape' ? random.shuffle(names) : names;
    const nameOf = (name: string): string => renamed[names.indexOf(name)];
    const places = network.places.map((place) => ({ ...place, name: nameOf(place.name) }));
    const edges = network.edges.map((edge) => {
      const [from, to] = [edge.from, edge.to].map(nameOf).sort();
      return { from, to, weight: 1 + random.below(9) };
    });
    return { network: { places, edges }, source, unit: keepsUnit };
  }
  return pose(firstAskable(ask, draw), ask);
}

/**
 * For the whole page. A link can hold them, since the vertices keep their names. Where weights would
 * change nothing, the start moves.
 */
export function otherNumbers({ network, source, unit }: Setup, ask: Ask, seed: string): Setup {
  const random = seededRandom(seed);
  const { about } = questionOf(ask.ask);
  const others = network.places.filter(({ name }) => name !== source);
  return firstAskable(ask, () => ({
    network: {
      ...network,
      edges: network.edges.map((edge) => ({ ...edge, weight: 1 + random.below(9) })),
    },
    source: unit || about === 'shape' ? random.pick(others).name : source,
    unit: unit && about !== 'weights',
  }));
}
