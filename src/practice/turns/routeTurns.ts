import { routeTo, tableAfter } from '../../algorithm';
import { reliefOf } from '../../networks/setup';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { readNumber, readStops } from '../grading/entries';
import { equalRoute, gradeRoute, type WrittenStop } from '../grading/route';
import type { TaskOf } from '../variants';
import { HINTS } from '../wording/hints';
import { EQUAL_ROUTE, PROMPTS, WORKED } from '../wording/tasks';
import { placing, Reading, type Answer, type Turn } from './turn';

/** A turn for each destination. */
export function* routeTurns({
  setup,
  destinations,
}: TaskOf<'routes'>): Generator<Turn, void, Answer> {
  const relief = reliefOf(setup);
  const table = tableAfter(relief, relief.stepCount);
  const { graph } = relief;
  const stopsIn = (reading: Reading): WrittenStop[] =>
    reading.field('route', (typed) => readStops(graph, typed), []);
  for (const [at, destination] of destinations.entries()) {
    const right = routeTo(relief, destination);
    if (!right) throw new Error('A task asks only for routes that exist.');
    yield {
      form: 'route',
      title: `Шлях ${at + 1} із ${destinations.length}: до вершини ${destination}`,
      ...placing('Шлях', at, destinations.length),
      place: `Шлях ${at + 1} із ${destinations.length}: від ${setup.source} до ${destination}`,
      prompt: PROMPTS.route(setup.source, destination),
      table,
      marks: { centres: [setup.source], targets: [destination] },
      blank: {},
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
}
