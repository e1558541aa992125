import { stepOf, type Edge, type Relief, type Route } from '../algorithm';
import { formatNumber } from './numbers';

/** The book's stand-in for infinity. */
export const EXCESS_WEIGHT = 999;

/** How a run writes "no weight yet". */
export type NoWeight = '999' | '∞';

/** 999 as in the book, unless some weight computed in the run reaches it. */
export function noWeightSign(relief: Relief): NoWeight {
  for (let step = 1; step <= relief.stepCount; step++) {
    const { comparisons } = stepOf(relief, step);
    if (comparisons.some(({ offered }) => offered >= EXCESS_WEIGHT)) return '∞';
  }
  return '999';
}

export function formatWeight(weight: number | null, noWeight: NoWeight): string {
  return weight === null ? noWeight : formatNumber(weight);
}

/** `4 (0) – 3 (2)` as in table 2.11, or `4 – 3` as in table 2.19. */
export function formatRoute(route: Route, withDistances: boolean): string {
  return route.stops
    .map(({ vertex, distance }) =>
      withDistances ? `${vertex} (${formatNumber(distance)})` : vertex,
    )
    .join(' – ');
}

/** `3–4`, or `3→4` for a one-way road. */
export function edgeName({ from, to, oneWay }: Omit<Edge, 'weight'>): string {
  return `${from}${oneWay ? '→' : '–'}${to}`;
}
