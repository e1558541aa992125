import {
  allSteps,
  type Destination,
  type Edge,
  type Relief,
  type Route,
  type Step,
  type Table,
} from '../algorithm';
import { formatNumber } from './numbers';
import { listed } from './plural';
import { B, P, rich, type Rich } from './rich';

/** The book's stand-in for infinity. */
export const EXCESS_WEIGHT = 999;

/** How a run writes "no weight yet". */
export type NoWeight = '999' | '∞';

const signs = new WeakMap<Relief, NoWeight>();

/** 999 as in the book, unless some weight computed in the run reaches it. Cached for each run. */
export function noWeightSign(relief: Relief): NoWeight {
  let sign = signs.get(relief);
  if (!sign) {
    const sums = allSteps(relief).flatMap(({ comparisons }) => comparisons);
    sign = sums.some(({ offered }) => offered >= EXCESS_WEIGHT) ? '∞' : '999';
    signs.set(relief, sign);
  }
  return sign;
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

/** A row of the list of routes. */
export function routeLine({ vertex, route }: Destination, withDistances: boolean): string {
  return route ? formatRoute(route, withDistances) : `До вершини ${vertex} шляху немає`;
}

/** `3–4`, or `3→4` for a one-way road. */
export function edgeName({ from, to, oneWay }: Omit<Edge, 'weight'>): string {
  return `${from}${oneWay ? '→' : '–'}${to}`;
}

/** The heading of a step's table, as the book words it. */
export function stepHeading(step: number, checks: Pick<Step, 'vertex' | 'weight'> | null): Rich {
  if (!checks) return rich`Крок 0: початковий`;
  return rich`Крок ${step}: ${P('i')} = ${checks.weight}, ${B('i')} = ${checks.vertex}`;
}

/** A sentence that names the rows without a weight; empty if there are none. */
export function nameUnreachable(table: Table): string {
  const names = table.filter(({ weight }) => weight === null).map(({ vertex }) => vertex);
  if (names.length === 0) return '';
  return names.length === 1
    ? `Недосяжна вершина: ${names[0]}.`
    : `Недосяжні вершини: ${listed(names)}.`;
}

/** B_i, *, P_i and B_k, for a table that is only text. */
export function rowTexts(row: Table[number], noWeight: NoWeight): string[] {
  return [
    row.vertex,
    row.checked ? '*' : '',
    formatWeight(row.weight, noWeight),
    row.predecessor ?? '',
  ];
}
