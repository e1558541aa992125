import { positionOf } from './graph';
import type { Relief } from './relief';
import { routeTo, verticesOf } from './routes';

/** How many shortest routes lead to a vertex. A route never visits a vertex twice. */
export interface RouteCount {
  readonly count: number;
  /** If not, there are at least that many. */
  readonly exact: boolean;
}

/** Sums stay exact up to here. */
const MOST_ROUTES = 1e15;
/**
 * Zero-weight edges can form rings, and no fast way to count the routes through rings is known.
 * They are walked one by one, within these limits for a whole graph.
 */
const MOST_ZERO_MOVES = 500_000;
const MOST_ZERO_DEPTH = 1000;

/** The vertices that a shortest route can go on to from k: those with P_k + P(k, j) = P_j. */
function onwardFrom({ graph, run: { weight } }: Relief, k: number): number[] {
  const { first, target, length } = graph.arcs;
  const onward: number[] = [];
  for (let arc = first[k]; arc < first[k + 1]; arc++) {
    if (weight[k] + length[arc] === weight[target[arc]]) onward.push(target[arc]);
  }
  return onward;
}

/** The vertices in groups of one weight, lowest first. */
function plateausOf({ run: { weight } }: Relief): number[][] {
  const plateaus: number[][] = [];
  for (const k of [...weight.keys()].sort((a, b) => weight[a] - weight[b])) {
    const last = plateaus.at(-1);
    if (last && weight[last[0]] === weight[k]) last.push(k);
    else plateaus.push([k]);
  }
  return plateaus;
}

/** Counts for every vertex at once, without listing: a vertex has the routes of those before it. */
export function countRoutes(relief: Relief): (destination: string) => RouteCount {
  const { graph, run } = relief;
  const onward = graph.vertices.map((_, k) => onwardFrom(relief, k));
  const flat = onward.map((next, k) => next.filter((j) => run.weight[j] === run.weight[k]));
  const arriving = new Float64Array(onward.length);
  const counts = new Float64Array(onward.length);
  const uncertain = new Set<number>();
  const trail = new Set<number>();
  let moves = 0;

  /** Carries the routes that climbed to `entry` over the zero-weight edges; false if cut short. */
  function spread(entry: number, k: number): boolean {
    counts[k] = Math.min(counts[k] + arriving[entry], MOST_ROUTES);
    if (uncertain.has(entry) || counts[k] === MOST_ROUTES) uncertain.add(k);
    trail.add(k);
    const whole = flat[k].every(
      (j) =>
        ++moves <= MOST_ZERO_MOVES &&
        (trail.has(j) || (trail.size < MOST_ZERO_DEPTH && spread(entry, j))),
    );
    trail.delete(k);
    return whole;
  }

  arriving[positionOf(graph, relief.source)] = 1;
  for (const plateau of plateausOf(relief)) {
    const cutShort = plateau.filter((k) => arriving[k] > 0 && !spread(k, k)).length > 0;
    for (const j of cutShort ? plateau.flatMap((k) => flat[k]) : []) {
      counts[j] ||= 1;
      uncertain.add(j);
    }
    for (const k of plateau) {
      for (const j of onward[k]) {
        arriving[j] += counts[k];
        if (uncertain.has(k)) uncertain.add(j);
      }
    }
  }

  return (destination) => {
    const k = positionOf(graph, destination);
    if (counts[k] > 1 || !uncertain.has(k)) return { count: counts[k], exact: !uncertain.has(k) };
    const route = routeTo(relief, destination);
    const stops = route ? verticesOf(route).map((vertex) => positionOf(graph, vertex)) : [];
    return hasDetour(onward, stops) ? { count: 2, exact: false } : { count: 1, exact: true };
  };
}

/** Whether some way leaves the route and joins it further on. Each vertex is seen once. */
function hasDetour(onward: readonly (readonly number[])[], stops: readonly number[]): boolean {
  const indices = new Map(stops.map((k, at) => [k, at]));
  const seen = new Set<number>();
  return stops.some((k, at) => {
    const ahead = onward[k].filter((j) => j !== stops[at + 1]);
    for (const j of ahead) {
      if ((indices.get(j) ?? at) > at) return true;
      if (indices.has(j) || seen.has(j)) continue;
      seen.add(j);
      for (const next of onward[j]) ahead.push(next);
    }
    return false;
  });
}

/** The first `most` shortest routes to the destination, as their vertices. No walk ends in a dead end. */
export function listRoutes(relief: Relief, destination: string, most = Infinity): string[][] {
  const { graph } = relief;
  const end = positionOf(graph, destination);
  const onward = graph.vertices.map((_, k) => onwardFrom(relief, k));
  const back = graph.vertices.map((): number[] => []);
  onward.forEach((next, k) => next.forEach((j) => back[j].push(k)));
  const routes: string[][] = [];

  function extend(trail: readonly number[]): void {
    const k = trail[trail.length - 1];
    if (k === end) return void routes.push(trail.map((stop) => graph.vertices[stop]));
    const leadToEnd = new Set([end]);
    for (const j of leadToEnd) for (const i of back[j]) if (!trail.includes(i)) leadToEnd.add(i);
    for (const j of onward[k]) if (leadToEnd.has(j) && routes.length < most) extend([...trail, j]);
  }
  extend([positionOf(graph, relief.source)]);
  return routes;
}
