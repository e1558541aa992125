// Routes that the table does not hold: through a given vertex, or round something closed.
import { buildRelief, measureRoute, routeTo, verticesOf, type Route } from '../../algorithm';
import { afterClosure, passes } from '../../networks/edits/closure';
import { graphOf } from '../../networks/network';
import { reliefOf, type Setup } from '../../networks/setup';
import type { Finding, MistakeKind } from './findings';
import type { Trip } from './subjects';
import { hasEndsOf } from './route';

/** One of the shortest routes that the trip allows; null if there is none. */
export function bestRoute(setup: Setup, trip: Trip): Route | null {
  const { destination } = trip;
  if ('closed' in trip) {
    return routeTo(
      buildRelief(graphOf(afterClosure(setup.network, trip.closed)), setup.source),
      destination,
    );
  }
  const relief = reliefOf(setup);
  const there = routeTo(relief, trip.via);
  const on = routeTo(buildRelief(relief.graph, trip.via), destination);
  return (
    there && on && measureRoute(relief.graph, [...verticesOf(there), ...verticesOf(on).slice(1)])
  );
}

export interface Written {
  readonly stops: readonly string[];
  readonly length: number;
}

/** Any shortest route will do. `written` is null for «there is no route». */
export function gradeTrip(setup: Setup, trip: Trip, written: Written | null): Finding[] {
  const right = bestRoute(setup, trip);
  const given = written?.stops ?? null;
  const slip = (cause: MistakeKind, gap?: readonly string[]): Finding[] => [
    { about: 'trip', causes: [cause], trip, given, gap, right },
  ];
  if (!written) return right ? slip('missed-detour') : [];

  const relief = reliefOf(setup);
  const { stops, length } = written;
  const ends = [setup.source, trip.destination];
  if (!hasEndsOf(stops, ends)) {
    return slip(hasEndsOf(stops.toReversed(), ends) ? 'reversed-route' : 'wrong-ends');
  }
  const route = measureRoute(relief.graph, stops);
  if (!route) {
    const hops = stops.slice(1).map((to, at) => [stops[at], to]);
    return slip(
      'no-road',
      hops.find((hop) => !measureRoute(relief.graph, hop)),
    );
  }
  if ('closed' in trip && passes(stops, trip.closed)) return slip('through-closed');
  if ('via' in trip && !stops.includes(trip.via)) return slip('skipped-stop');
  if (route.length !== right?.length) return slip('longer-route');
  if (length === route.length) return [];
  const old = routeTo(relief, trip.destination)?.length;
  return [
    {
      about: 'total',
      causes: [length === old ? 'old-length' : 'wrong-total'],
      given: length,
      route,
    },
  ];
}
