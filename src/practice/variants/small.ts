// Five vertices leave room for few decisions, so their networks are drawn on two chosen figures.
import type { Network } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import type { Size } from '../tasks/id';
import type { Random } from './random';

const NAMES = ['1', '2', '3', '4', '5'];

interface Figure {
  readonly points: readonly (readonly [x: number, y: number])[];
  /** Pairs of indices into `points`. */
  readonly roads: readonly string[];
}

/** Its eight roads give four comparisons, one more than a lattice's. */
const WHEEL: Figure = {
  points: [
    [0, 0],
    [280, 0],
    [280, 172],
    [0, 172],
    [140, 86],
  ],
  roads: ['01', '12', '23', '03', '04', '14', '24', '34'],
};

/** With unit weights, only here does a tie of sums come before the run ends. The start is first. */
const KITE: Figure = {
  points: [
    [0, 70],
    [90, 0],
    [90, 140],
    [180, 70],
    [290, 70],
  ],
  roads: ['01', '02', '13', '23', '34'],
};

function drawn({ points, roads }: Figure, names: readonly string[], weight: () => number): Network {
  const ends = roads.map((road) => [...road].map((at) => names[Number(at)]).sort());
  return {
    places: points
      .map(([x, y], at) => ({ name: names[at], x, y }))
      .sort((a, b) => Number(a.name) - Number(b.name)),
    edges: ends.sort().map(([from, to]) => ({ from, to, weight: weight() })),
  };
}

export const wheelNetwork = (_: Size, random: Random): Network =>
  drawn(WHEEL, random.shuffle(NAMES), () => 1 + random.below(9));

/** A prime under the 120 ways to number a kite, so that any stride through the variants meets them all. */
const KITES = 113;

/** Any `KITES` variants in a row differ. */
export function kiteSetup(variant: number, random: Random): Setup {
  // A stride, so that neighbouring variants have little in common.
  let code = (variant * 47) % KITES;
  const left = [...NAMES];
  const names = NAMES.map(() => {
    const at = code % left.length;
    code = Math.floor(code / left.length);
    return left.splice(at, 1)[0];
  });
  // Swapping the two wings would give the same task, so one of the two ways joins them.
  const roads = names[1] < names[2] ? [...KITE.roads, '12'] : KITE.roads;
  const side = random.pick([1, -1]);
  const points = KITE.points.map(([x, y]) => [side * x, y] as const);
  return { network: drawn({ points, roads }, names, () => 1), source: names[0], unit: true };
}
