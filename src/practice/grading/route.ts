import { measureRoute, roundWeight, verticesOf, type Graph, type Route } from '../../algorithm';
import type { Finding, MistakeKind } from './findings';

export interface WrittenStop {
  readonly vertex: string;
  /** The number in brackets, if the student wrote one. */
  readonly distance: number | null;
}

/** Whether the stops lead from one end of `expected` to the other. */
export function hasEndsOf(given: readonly string[], expected: readonly string[]): boolean {
  return given[0] === expected[0] && given.at(-1) === expected.at(-1);
}

/** The table is read backwards: this is the last stop before which two routes differ. */
export function partingRow(given: readonly string[], expected: readonly string[]): string {
  const back = expected.findIndex((_, at) => given.at(-1 - at) !== expected.at(-1 - at));
  return back < 0 ? expected[0] : expected[expected.length - Math.max(back, 1)];
}

function causeOfRoute(given: readonly string[], expected: readonly string[]): MistakeKind {
  if (hasEndsOf(given, expected)) return 'off-table';
  return hasEndsOf(given.toReversed(), expected) ? 'reversed-route' : 'wrong-ends';
}

/** The written route, if it is as short as the table's and yet another. */
export function equalRoute(
  graph: Graph,
  table: Route,
  stops: readonly WrittenStop[],
): Route | null {
  const given = stops.map(({ vertex }) => vertex);
  const expected = verticesOf(table);
  if (!hasEndsOf(given, expected) || given.join() === expected.join()) return null;
  const route = measureRoute(graph, given);
  return route?.length === table.length ? route : null;
}

export function gradeRoute(
  graph: Graph,
  right: Route,
  stops: readonly WrittenStop[],
  length: number,
): Finding[] {
  const given = stops.map(({ vertex }) => vertex);
  const expected = verticesOf(right);
  const findings: Finding[] = [];

  if (given.join() !== expected.join()) {
    findings.push({ about: 'route', causes: [causeOfRoute(given, expected)], given, right });
  } else {
    stops.forEach(({ vertex, distance }, at) => {
      // The same wrong length in the last bracket is reported once, below.
      const repeated = at === stops.length - 1 && distance === length;
      if (distance === null || repeated || distance === right.stops[at].distance) return;
      findings.push({
        about: 'length',
        causes: ['wrong-length'],
        vertex,
        inBrackets: true,
        given: distance,
        right,
      });
    });
  }

  // The true length of a wrong route is no second mistake.
  if (length !== right.length && length !== measureRoute(graph, given)?.length) {
    const summed = roundWeight(right.stops.reduce((total, { distance }) => total + distance, 0));
    const vertex = expected[expected.length - 1];
    findings.push({
      about: 'length',
      causes: [length === summed ? 'summed-weights' : 'wrong-length'],
      vertex,
      inBrackets: false,
      given: length,
      right,
    });
  }
  return findings;
}
