import { routeTo, finalTable, type Relief } from '../../algorithm';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { readNumber, readStops } from '../grading/entries';
import { equalRoute, gradeRoute, type WrittenStop } from '../grading/route';
import { HINTS } from '../wording/hints';
import { EQUAL_ROUTE, PROMPTS, WORKED } from '../wording/tasks';
import { placing, Reading, type Answer, type Question, type Turn } from './turn';

/** A turn for each destination. */
export function* routeTurns(
  relief: Relief,
  destinations: readonly string[],
): Generator<Turn, void, Answer> {
  for (const [at, destination] of destinations.entries()) {
    const name = `Шлях ${at + 1} із ${destinations.length}`;
    yield {
      ...routeQuestion(relief, destination),
      ...placing('Шлях', at, destinations.length),
      title: `${name}: до вершини ${destination}`,
      place: `${name}: від ${relief.source} до ${destination}`,
    };
  }
}

/** Read a route and its length from the last table. */
export function routeQuestion(relief: Relief, destination: string): Question {
  const { graph, source } = relief;
  const right = routeTo(relief, destination);
  if (!right) throw new Error('Only routes that exist are asked for.');
  const stopsIn = (reading: Reading): WrittenStop[] =>
    reading.field('route', (typed) => readStops(graph, typed), []);
  return {
    form: 'route',
    prompt: PROMPTS.route(source, destination),
    table: finalTable(relief),
    marks: { centres: [source], targets: [destination] },
    blank: {},
    inHand: 'route',
    solution: { route: formatRoute(right, false), length: formatNumber(right.length) },
    worked: WORKED.route(right),
    hints: HINTS.route,
    judge(answer) {
      const reading = new Reading(answer);
      const stops = stopsIn(reading);
      const length = reading.field('length', readNumber, 0);
      return reading.verdict(() =>
        gradeRoute(graph, equalRoute(graph, right, stops) ?? right, stops, length),
      );
    },
    objection: (answer) =>
      equalRoute(graph, right, stopsIn(new Reading(answer))) && { route: EQUAL_ROUTE },
  };
}
