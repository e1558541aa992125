import { roundWeight, verticesOf, type Route } from '../../algorithm';
import type { Finding } from './findings';

export interface WrittenStop {
  readonly vertex: string;
  /** The number in brackets, if the student wrote one. */
  readonly distance: number | null;
}

export function gradeRoute(right: Route, stops: readonly WrittenStop[], length: number): Finding[] {
  const given = stops.map(({ vertex }) => vertex);
  const expected = verticesOf(right);
  const findings: Finding[] = [];

  if (given.join() !== expected.join()) {
    const reversed = given.toReversed().join() === expected.join();
    findings.push({ about: 'route', causes: reversed ? ['reversed-route'] : [], given, right });
  } else {
    stops.forEach(({ vertex, distance }, at) => {
      // The same wrong length in the last bracket is reported once, below.
      const repeated = at === stops.length - 1 && distance === length;
      if (distance === null || repeated || distance === right.stops[at].distance) return;
      findings.push({ about: 'length', causes: [], vertex, given: distance, right });
    });
  }

  if (length !== right.length) {
    const summed = roundWeight(right.stops.reduce((total, { distance }) => total + distance, 0));
    const vertex = expected[expected.length - 1];
    findings.push({
      about: 'length',
      causes: length === summed ? ['summed-weights'] : [],
      vertex,
      given: length,
      right,
    });
  }
  return findings;
}
