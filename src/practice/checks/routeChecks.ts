// Fig. 2.6: reading routes from the table.
import { verticesOf } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { formatRoute } from '../../text/notation';
import { readStops } from '../grading/entries';
import { equalRoute, partingRow, type WrittenStop } from '../grading/route';
import { firstFit } from '../grading/values';
import { routeQuestion } from '../turns/routeTurns';
import { Reading } from '../turns/turn';
import { ROUTE_TEXTS as TEXTS } from '../wording/checks/route';
import { EQUAL_ROUTE } from '../wording/tasks';
import { checkOf, endOf, routeNear, type Posed } from './check';
import { valueFinding } from './questions';

/** Where that vertex is the source or next to it, a farther one is taken. */
interface To {
  readonly to: string;
}

/** The route's vertices in the order in which they are read. */
export function back(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const { graph, source } = relief;
  const right = routeNear(relief, to);
  const end = endOf(right);
  const forwardsIn = (reading: Reading): WrittenStop[] =>
    reading.field('route', (typed) => readStops(graph, typed), []).toReversed();
  return checkOf(setup, {
    ...routeQuestion(relief, end),
    ...TEXTS.back(right),
    form: 'trail',
    solution: { route: verticesOf(right).reverse().join(' – ') },
    judge(answer) {
      const reading = new Reading(answer);
      const stops = forwardsIn(reading);
      return reading.verdict(() => {
        const slip = firstFit({
          'wrong-first-stop': stops.at(-1)?.vertex !== end,
          'wrong-last-stop': stops[0].vertex !== source,
        });
        if (slip) return [valueFinding({ of: 'route', field: 'route', given: '', slip })];
        const [given, expected] = [stops.map(({ vertex }) => vertex), verticesOf(right)];
        if (given.join() === expected.join() || equalRoute(graph, right, stops)) return [];
        const row = partingRow(given, expected);
        return [valueFinding({ of: 'route', field: 'route', given: row, slip: 'left-the-column' })];
      });
    },
    objection: (answer) =>
      equalRoute(graph, right, forwardsIn(new Reading(answer))) && { route: EQUAL_ROUTE },
  });
}

/** The route as the book writes it, with a weight in brackets after each vertex. */
export function written(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const right = routeNear(relief, to);
  const whole = routeQuestion(relief, endOf(right));
  return checkOf(setup, {
    ...whole,
    ...TEXTS.written(right),
    form: 'brackets',
    solution: { route: formatRoute(right, true) },
    judge({ route = '' }) {
      const read = readStops(relief.graph, route);
      const bare = 'value' in read && read.value.find(({ distance }) => distance === null);
      return bare
        ? { problems: { route: TEXTS.noBrackets(bare.vertex) } }
        : whole.judge({ ...whole.solution, route });
    },
  });
}

/** The route and its length, as in a task. */
export function route(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const end = endOf(routeNear(relief, to));
  return checkOf(setup, { ...routeQuestion(relief, end), prompt: TEXTS.route(end) });
}
