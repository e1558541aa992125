import { routeTo, tableAfter } from '../../algorithm';
import { reliefOf } from '../../networks/setup';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { readNumber, readStops } from '../grading/entries';
import { gradeRoute } from '../grading/route';
import type { TaskOf } from '../variants';
import { HINTS } from '../wording/hints';
import { PROMPTS, WORKED } from '../wording/tasks';
import { Reading, type Answer, type Turn } from './turn';

/** A turn for each destination. */
export function* routeTurns({
  setup,
  destinations,
}: TaskOf<'routes'>): Generator<Turn, void, Answer> {
  const relief = reliefOf(setup);
  const table = tableAfter(relief, relief.stepCount);
  for (const [at, destination] of destinations.entries()) {
    const right = routeTo(relief, destination);
    if (!right) throw new Error('A variant is always connected.');
    yield {
      form: 'route',
      title: `Шлях ${at + 1} із ${destinations.length}: до вершини ${destination}`,
      prompt: PROMPTS.route(setup.source, destination),
      table,
      marks: { targets: [destination] },
      blank: {},
      solution: { route: formatRoute(right, false), length: formatNumber(right.length) },
      worked: WORKED.route(right),
      hints: HINTS.route,
      judge(answer) {
        const reading = new Reading(answer);
        const stops = reading.field('route', (typed) => readStops(relief.graph, typed), []);
        const length = reading.field('length', readNumber, 0);
        return reading.verdict(() => gradeRoute(right, stops, length));
      },
    };
  }
}
