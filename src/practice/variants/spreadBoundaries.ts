// Boundaries that no rule of thumb gives. An answer is the pictured weight, moved by the gap between
// the route and the shortest one, so every question has its own route, edge and gap.
import {
  buildRelief,
  measureRoute,
  routeTo,
  verticesOf,
  withUnitWeights,
  type Edge,
  type Graph,
} from '../../algorithm';
import { graphOf, withWeight, type Network } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { passes } from '../../networks/edits/closure';
import { finalTablesOf, METHODS, type Method } from '../solving/methods';
import { ownRoute } from '../solving/tables';
import { bestRival, contestOf, type Repair } from '../solving/rivals';
import type { Size } from '../tasks/id';
import type { Boundary } from './boundaries';
import type { Random } from './random';
import { wideNetwork } from './wideNetwork';

/** Each question is one more that a formula must get right by luck, three tasks in a row. */
const SIDES = ['below', 'above', 'below'] as const;

/** The second shortest route between two vertices, and how much longer it is. */
interface TwoBest {
  readonly route: readonly string[];
  readonly shortest: readonly string[];
  readonly gap: number;
}

/** Something that must be true of at least one of a task's questions. */
type Demand = (network: Network, boundary: Boundary, contest: TwoBest) => boolean;

export function spreadBoundaries(
  size: Size,
  random: Random,
  demands: readonly Demand[] = [],
): [Setup, { repairs: Boundary[] }] {
  for (;;) {
    const network = wideNetwork(size, random);
    const repairs = boundariesIn(network, random, demands);
    if (repairs) return [{ network, source: repairs[0].route[0], unit: false }, { repairs }];
  }
}

/** Some third route has fewer edges than the shortest, and so looks like the rival. */
const fewerEdges: Demand = (network, _, { route, shortest }) =>
  (bestRival(withUnitWeights(graphOf(network)), route)?.stops.length ?? Infinity) < shortest.length;

/** Each wrong way to find the shortest route gives a wrong answer. A wrong B_k on a tie is no such way. */
export const NEEDS_SEARCH: readonly Demand[] = [
  ...Object.values<Method>(METHODS)
    .filter((method) => method !== METHODS.replacesOnTie)
    .map(
      (method): Demand =>
        (network, boundary) =>
          missesRival(network, boundary, method),
    ),
  fewerEdges,
];

/** Whether the method misses the shortest route in any order of ties, and also without the route's edge. */
function missesRival(network: Network, { route, index, side }: Boundary, method: Method): boolean {
  const without = { ...network, edges: network.edges.toSpliced(index, 1) };
  return (side === 'below' ? [network, without] : [network]).every((each) => {
    const relief = buildRelief(graphOf(each), route[0]);
    const end = route[route.length - 1];
    return finalTablesOf(relief, method).every((table) => {
      const found = ownRoute(table, route[0], end);
      const length = found && measureRoute(relief.graph, verticesOf(found))?.length;
      return length !== routeTo(relief, end)?.length;
    });
  });
}

function boundariesIn(
  network: Network,
  random: Random,
  demands: readonly Demand[],
): Boundary[] | null {
  const graph = graphOf(network);
  const pairs = graph.vertices.flatMap((from, at) =>
    graph.vertices.slice(at + 1).map((to) => [from, to]),
  );
  const chosen: Boundary[] = [];
  const gaps = new Set<number>();
  let unmet = demands;
  for (const pair of random.shuffle(pairs)) {
    const [from, to] = random.shuffle(pair);
    const contest = twoBestOf(graph, from, to);
    if (!contest || gaps.has(contest.gap)) continue;
    const boundary = random
      .shuffle(candidatesOf(network, contest, SIDES[chosen.length]))
      .filter(({ index }) => chosen.every((each) => each.index !== index))
      .find((each) => wins(network, each));
    if (!boundary || unmet.at(0)?.(network, boundary, contest) === false) continue;
    const left = unmet.filter((demand) => !demand(network, boundary, contest));
    if (chosen.length === SIDES.length - 1 && left.length > 0) continue;
    unmet = left;
    chosen.push(boundary);
    gaps.add(contest.gap);
    if (chosen.length === SIDES.length) return chosen;
  }
  return null;
}

function twoBestOf(graph: Graph, from: string, to: string): TwoBest | null {
  const best = routeTo(buildRelief(graph, from), to);
  const rival = best && bestRival(graph, verticesOf(best));
  if (!rival || rival.length === best.length || rival.stops.length < 3) return null;
  return { route: verticesOf(rival), shortest: verticesOf(best), gap: rival.length - best.length };
}

/** An edge that only the route has gets lighter, or one that only the shortest has gets heavier. */
function candidatesOf({ edges }: Network, contest: TwoBest, side: Repair['side']): Boundary[] {
  const { route, shortest, gap } = contest;
  // A lone edge would have to weigh the route's length and 1, which takes no search.
  if (side === 'above' && shortest.length === 2) return [];
  const [own, other, sign] = side === 'below' ? [route, shortest, -1] : [shortest, route, 1];
  const differs = ({ from, to }: Edge): boolean =>
    passes(own, [from, to]) && !passes(other, [from, to]);
  return edges.flatMap((edge, index) => {
    const bound = edge.weight + sign * gap;
    const example = bound + sign;
    return differs(edge) && example > 0 ? { route, index, side, bound, example } : [];
  });
}

/** A third route may tie with the second. */
function wins(network: Network, { route, index, example }: Boundary): boolean {
  return contestOf(withWeight(network, index, example), route) === null;
}
