// Fig. 2.6: reading routes from the table.
import { finalTable, verticesOf } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { formatNumber } from '../../text/numbers';
import { readStops } from '../grading/entries';
import { equalRoute, partingRow, type WrittenStop } from '../grading/route';
import { firstFit } from '../grading/values';
import { routeQuestion } from '../turns/routeTurns';
import { Reading } from '../turns/turn';
import { NOTHING } from '../wording/checks/nothing';
import { ROUTE_TEXTS as TEXTS } from '../wording/checks/route';
import { EQUAL_ROUTE } from '../wording/tasks';
import { checkOf, endOf, routeNear, type Posed } from './check';
import { askVertex, valueFinding } from './questions';

/** Where that vertex is the source or next to it, a farther one is taken. */
interface To {
  readonly to: string;
}

export function predecessor(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const table = finalTable(relief);
  const end = endOf(routeNear(relief, to));
  const row = table.find(({ vertex }) => vertex === end);
  if (!row?.predecessor) return NOTHING.noSuchRoute;
  return checkOf(setup, {
    ...askVertex(relief.graph, [row.predecessor], (given) => ({
      'own-row': given === end,
      successor: table.some((each) => each.vertex === given && each.predecessor === end),
      'weight-column': Number(given) === row.weight,
    })),
    ...TEXTS.predecessor(end, row.predecessor),
    table,
    marks: { targets: [end] },
  });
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
        return [
          valueFinding({ of: 'vertex', field: 'route', given: row, slip: 'left-the-column' }),
        ];
      });
    },
    objection: (answer) =>
      equalRoute(graph, right, forwardsIn(new Reading(answer))) && { route: EQUAL_ROUTE },
  });
}

/** The length of a route that is already read. */
export function distance(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const right = routeNear(relief, to);
  const whole = routeQuestion(relief, endOf(right));
  return checkOf(setup, {
    ...whole,
    ...TEXTS.distance(right),
    form: 'number',
    marks: { route: verticesOf(right) },
    inHand: 'length',
    solution: { length: formatNumber(right.length) },
    judge: ({ length = '' }) => whole.judge({ ...whole.solution, length }),
    objection: undefined,
  });
}

/** Both at once, as in a task. */
export function route(setup: Setup, { to }: To): Posed {
  const relief = reliefOf(setup);
  const end = endOf(routeNear(relief, to));
  return checkOf(setup, { ...routeQuestion(relief, end), prompt: TEXTS.route(end) });
}
