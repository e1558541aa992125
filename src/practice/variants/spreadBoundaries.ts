// Boundaries that no rule of thumb gives. An answer is the pictured weight, moved by the gap between
// the route and the shortest one, so every question has its own route, edge and gap.
import { buildRelief, routeTo, verticesOf, type Edge, type Graph } from '../../algorithm';
import { graphOf, withWeight, type Network } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { passes } from '../../networks/edits/closure';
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

export function spreadBoundaries(size: Size, random: Random): [Setup, { repairs: Boundary[] }] {
  for (;;) {
    const network = wideNetwork(size, random);
    const repairs = boundariesIn(network, random);
    if (repairs) return [{ network, source: repairs[0].route[0], unit: false }, { repairs }];
  }
}

function boundariesIn(network: Network, random: Random): Boundary[] | null {
  const graph = graphOf(network);
  const pairs = graph.vertices.flatMap((from, at) =>
    graph.vertices.slice(at + 1).map((to) => [from, to]),
  );
  const chosen: Boundary[] = [];
  const gaps = new Set<number>();
  for (const pair of random.shuffle(pairs)) {
    const [from, to] = random.shuffle(pair);
    const contest = twoBestOf(graph, from, to);
    if (!contest || gaps.has(contest.gap)) continue;
    const boundary = random
      .shuffle(candidatesOf(network, contest, SIDES[chosen.length]))
      .filter(({ index }) => chosen.every((each) => each.index !== index))
      .find((each) => wins(network, each));
    if (!boundary) continue;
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
