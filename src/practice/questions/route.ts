// Fig. 2.6: a route and its length, read from the last table.
import {
  finalTable,
  measureRoute,
  roundWeight,
  routeTo,
  verticesOf,
  type Graph,
  type Route,
} from '../../algorithm';
import { formatRoute } from '../../text/notation';
import { asVertex, B, P, rich, strong } from '../../text/rich';
import { mistakeAt, type Claim } from '../asking/claims';
import type { Problems } from '../asking/fields';
import { namesIn, routeForm, type WrittenRoute } from '../asking/forms';
import { ROUTE_NOTATION, routeBlock } from '../asking/lessonLinks';
import { endOf, nearestEnd, NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';

const MISTAKES = {
  'reversed-route': {
    name: rich`шлях записано навпаки`,
    rule: rich`Таблицю читають із кінця, але шлях записують від початкової вершини.`,
    lesson: ROUTE_NOTATION,
  },
  'wrong-ends': {
    name: rich`не той початок або кінець шляху`,
    rule: rich`У записі шляху першою стоїть початкова вершина, а останньою — кінцева.`,
    lesson: ROUTE_NOTATION,
  },
  'off-table': {
    name: rich`шлях не за стовпцем ${B('k')}`,
    rule: rich`До кожної вершини шляху пошта прибуває з тієї, яку записано в її рядку у стовпці ${B('k')}.`,
    lesson: routeBlock(4),
  },
  'summed-weights': {
    name: rich`ваги вершин додано`,
    rule: rich`Вага вершини вже дорівнює протяжності всього шляху до неї.`,
    lesson: ROUTE_NOTATION,
  },
  'wrong-length': {
    name: rich`протяжність не дорівнює вазі вершини`,
    rule: rich`Протяжність шляху до вершини — це її вага, тобто число у стовпці ${P('i')}.`,
    lesson: routeBlock(3),
  },
};
export type RouteKind = keyof typeof MISTAKES;

export const route = question<WrittenRoute>()({
  options: ToVertex,
  nearest: nearestEnd,
  rule: rich`Переходьте за стовпцем ${B('k')} з рядка в рядок, доки не дійдете до початкової вершини. Потім запишіть вершини у зворотному порядку.`,
  lesson: routeBlock(2),
  mistakes: MISTAKES,
  pose({ relief }, { to }) {
    const { graph, source } = relief;
    const right = routeTo(relief, to);
    if (!right) return NO_SUCH_ROUTE;
    return {
      title: `Шлях до вершини ${to}`,
      prompt: rich`Прочитайте з таблиці шлях від вершини ${strong(source)} до вершини ${strong(to)}. Виберіть його вершини по черзі й запишіть протяжність.`,
      shortPrompt: rich`Прочитайте з таблиці шлях до вершини ${asVertex(to)} та його протяжність.`,
      hint: rich`Почніть із рядка кінцевої вершини. Звідки до неї прибуває пошта?`,
      worked: rich`За стовпцем ${B('k')} ідемо з кінця: ${verticesOf(right).reverse().join(', ')}. Отже, шлях — ${strong(formatRoute(right, false))}, а його протяжність — ${P(to)} = ${strong(right.length)}.`,
      table: finalTable(relief),
      marks: { centres: [source], targets: [to] },
      form: routeForm(graph),
      right,
      judge: (given) => routeMistakes(graph, right, given),
      objection: ({ stops }) => objectToEqual(graph, right, namesIn(stops)),
    };
  },
});

/** Whether the stops lead from one end of `expected` to the other. */
function hasEndsOf(given: readonly string[], expected: readonly string[]): boolean {
  return given[0] === expected[0] && given.at(-1) === expected.at(-1);
}

/** The table is read backwards: this is the last stop before which two routes differ. */
export function partingRow(given: readonly string[], expected: readonly string[]): string {
  const back = expected.findIndex((_, at) => given.at(-1 - at) !== expected.at(-1 - at));
  return back < 0 ? expected[0] : expected[expected.length - Math.max(back, 1)];
}

/** The given route, if it has the ends and the length of the table's. */
export function asShortAs(graph: Graph, tabled: Route, given: readonly string[]): Route | null {
  const measured = hasEndsOf(given, verticesOf(tabled)) ? measureRoute(graph, given) : null;
  return measured?.length === tabled.length ? measured : null;
}

export function objectToEqual(graph: Graph, tabled: Route, given: string[]): Problems | null {
  if (!asShortAs(graph, tabled, given) || given.join() === verticesOf(tabled).join()) return null;
  return {
    route:
      'Цей шлях теж найкоротший, тож це не помилка. Але таблиця зберігає інший: прочитайте його з її останнього стовпця.',
  };
}

export function endClaims(
  given: readonly string[],
  expected: readonly string[],
): Claim<'reversed-route' | 'wrong-ends'>[] {
  const ends = rich`У вас він веде від вершини ${given[0]} до вершини ${given[given.length - 1]}`;
  return [
    [
      'reversed-route',
      hasEndsOf(given.toReversed(), expected),
      rich`${ends}, тобто навпаки. Звідки вирушає пошта?`,
    ],
    [
      'wrong-ends',
      !hasEndsOf(given, expected),
      rich`${ends}. А звідки й куди треба доправити пошту?`,
    ],
  ];
}

export function routeMistakes(
  graph: Graph,
  tabled: Route,
  { stops, length }: WrittenRoute,
): Mistake<RouteKind>[] {
  const given = namesIn(stops);
  const isTabled = given.join() === verticesOf(tabled).join();
  const right = (isTabled ? null : asShortAs(graph, tabled, given)) ?? tabled;
  const expected = verticesOf(right);

  const wrongLength = (number: number, at: number): Mistake<RouteKind> => ({
    kinds: ['wrong-length'],
    subject: 'Протяжність',
    fields: ['length'],
    nudge: rich`Ви записали ${number}. Де в таблиці стоїть протяжність шляху до вершини ${expected[at]}?`,
    nudges: {
      'summed-weights': rich`Ваше число ${number} — сума ваг усіх вершин шляху. А що означає вага однієї вершини?`,
    },
    explanation: rich`Протяжність шляху до вершини ${expected[at]} записано як ${number}, а в таблиці ${P(expected[at])} = ${right.stops[at].distance}.`,
    marks: { route: expected, faulty: [expected[at]] },
  });

  const mistakes: Mistake<RouteKind>[] = [];
  if (given.join() === expected.join()) {
    stops.forEach(({ vertex, distance }, at) => {
      // The same wrong length in the last bracket is told once, below.
      const repeated = vertex === endOf(right) && distance === length;
      if (distance === null || repeated || distance === right.stops[at].distance) return;
      const subject = `Дужки біля вершини ${vertex}`;
      mistakes.push({ ...wrongLength(distance, at), subject, fields: ['route'] });
    });
  } else {
    const where = {
      subject: 'Шлях',
      fields: ['route'],
      explanation: rich`Записано ${given.join(' – ')}, а таблиця дає шлях ${formatRoute(right, false)}.`,
      marks: { route: expected, wrong: given },
    };
    const parting = rich`Перед вершиною ${partingRow(given, expected)} він у вас розходиться з таблицею. Що стоїть у її рядку у стовпці ${B('k')}?`;
    mistakes.push(mistakeAt(where, [...endClaims(given, expected), ['off-table', true, parting]]));
  }

  // The true length of a wrong route is no second mistake.
  if (length !== right.length && length !== measureRoute(graph, given)?.length) {
    const summed = roundWeight(right.stops.reduce((total, { distance }) => total + distance, 0));
    const kind = length === summed ? 'summed-weights' : 'wrong-length';
    mistakes.push({ ...wrongLength(length, expected.length - 1), kinds: [kind] });
  }
  return mistakes;
}
