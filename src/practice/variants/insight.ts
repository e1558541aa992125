// The questions of a variant that cannot be done by rote. Each is null if the network has none.
import {
  allRoutes,
  routeTo,
  finalTable,
  tableAfter,
  verticesOf,
  withUnitWeights,
  type Relief,
} from '../../algorithm';
import { passes, type Closure } from '../../networks/edits/closure';
import { reliefOf, type Setup } from '../../networks/setup';
import { finalWeights } from '../solving/tables';
import { bestRoute, leadOf, reachesOf, type Trip } from '../solving/trips';
import type { Random } from './random';

export interface Insight {
  /** The step after which the table is stopped. */
  readonly step: number;
  /** One through a given vertex, then two round one closure. */
  readonly trips: readonly Trip[];
  /** The second depot. The first is the source. */
  readonly depot: string;
}

/** `cutsOff` asks for a closure that leaves a vertex unreachable. */
export function insightOf(setup: Setup, cutsOff: boolean, random: Random): Insight | null {
  const relief = reliefOf(setup);
  const step = stoppingStep(relief);
  const round = step !== null && tripsRound(setup, cutsOff, random);
  const through = round && tripThrough(setup, random);
  const depot = through && secondDepot(relief, random);
  return depot ? { step, trips: [through, ...round], depot } : null;
}

/**
 * Every weight that is not sure to be final there does fall later, so reasoning from the table and
 * finishing the run give one answer.
 */
function stoppingStep(relief: Relief): number | null {
  const last = finalTable(relief);
  for (let step = 2; step <= relief.stepCount - 2; step++) {
    const table = tableAfter(relief, step);
    const final = finalWeights(table);
    const open = table.filter(({ vertex }) => !final.includes(vertex));
    const allFall = open.every((row) => row.weight !== last[table.indexOf(row)].weight);
    if (allFall && open.some(({ weight }) => weight !== null)) return step;
  }
  return null;
}

/** A true detour, of three roads or more, that visits no vertex twice. */
function tripThrough(setup: Setup, random: Random): Trip | null {
  const relief = reliefOf(setup);
  const others = relief.graph.vertices.filter((vertex) => vertex !== setup.source);
  const trips = others.flatMap((destination) => others.map((via) => ({ destination, via })));
  const teaches = (trip: Trip): boolean => {
    const route = bestRoute(setup, trip);
    if (!route || route.length === routeTo(relief, trip.destination)?.length) return false;
    return route.stops.length > 3 && new Set(verticesOf(route)).size === route.stops.length;
  };
  return random.shuffle(trips).find(teaches) ?? null;
}

/** One destination is cut off or needs a longer route. The other may not be touched at all. */
function tripsRound(setup: Setup, cutsOff: boolean, random: Random): Trip[] | null {
  const routes = allRoutes(reliefOf(setup)).flatMap(({ route }) => route ?? []);
  const roads = setup.network.edges.map(({ from, to }): Closure => [from, to]);
  const nodes = routes.map((route): Closure => [verticesOf(route).at(-1) ?? '']);

  for (const closed of random.shuffle(random.pick([roads, nodes]))) {
    const fates = random
      .shuffle(routes)
      .map((old) => ({ old, destination: old.stops[old.stops.length - 1].vertex }))
      .filter(({ destination }) => closed.length === 2 || destination !== closed[0])
      .map(({ old, destination }) => {
        const trip = { destination, closed };
        const now = passes(verticesOf(old), closed) ? bestRoute(setup, trip) : old;
        return { trip, now, longer: now !== null && now.length > old.length };
      });
    const open = fates.filter(({ now }) => now && now.stops.length > 2);
    const first = cutsOff ? fates.find(({ now }) => !now) : fates.find(({ longer }) => longer);
    const second = open.find((fate) => fate !== first);
    if (first && second) return random.shuffle([first.trip, second.trip]);
  }
  return null;
}

/** No ties, work for both depots, and from 8 vertices up a vertex that counting edges gets wrong. */
function secondDepot({ graph, source }: Relief, random: Random): string | null {
  const small = graph.vertices.length < 8;
  const teaches = (depot: string): boolean => {
    const leads = reachesOf(graph, [source, depot]).map(leadOf).map(Math.sign);
    const byEdges = reachesOf(withUnitWeights(graph), [source, depot]).map(leadOf);
    const least = Math.min(...[1, -1].map((side) => leads.filter((lead) => lead === side).length));
    if (leads.includes(0) || least < (small ? 1 : 2)) return false;
    return small || leads.some((lead, at) => lead * byEdges[at] < 0);
  };
  return random.shuffle(graph.vertices.filter((vertex) => vertex !== source)).find(teaches) ?? null;
}
