import { allRoutes, routeTo, finalTable, type Relief } from '../../algorithm';
import { rich, strong } from '../../text/rich';
import type { Size } from '../taskId';
import { routeTurns } from '../turns/routeTurns';
import { drawUntil } from '../variants/teaching';
import { MISTAKES_IN } from '../grading/findings';
import { version, type TaskKind } from './kind';
import { turnsKey } from './turnsKey';

const ROUTES_TO_READ: Record<Size, number> = { 5: 3, 8: 4, 12: 5 };

/** The ends of the longest routes, the shortest of them first. */
function routesToRead(relief: Relief, size: Size): { readonly destinations: readonly string[] } {
  const destinations = allRoutes(relief)
    .flatMap(({ vertex, route }) => (route ? { vertex, stops: route.stops.length } : []))
    .sort((a, b) => b.stops - a.stops)
    .slice(0, ROUTES_TO_READ[size])
    .map(({ vertex }) => vertex)
    .reverse();
  return { destinations };
}

export const routes = {
  name: 'routes',
  title: 'Прочитайте шляхи',
  modes: ['training', 'test'],
  mistakes: MISTAKES_IN.route,
  versions: [
    version({
      draw: (size, random) => drawUntil(size, random, (_, relief) => routesToRead(relief, size)),
      own: routesToRead,
      turns: ({ relief, destinations }) => routeTurns(relief, destinations),
      sheet: ({ relief, destinations }) => ({
        statement: rich`Прочитайте з таблиці найкоротші шляхи від вершини ${strong(relief.source)}. Біля кожної вершини запишіть у дужках протяжність.`,
        tables: [{ caption: rich`Готовий рельєф`, table: finalTable(relief) }],
        blanks: destinations.map((vertex) => `Шлях до вершини ${vertex}:`),
      }),
      key: turnsKey,
      effort: ({ relief, destinations }) =>
        destinations.flatMap((vertex) => routeTo(relief, vertex)?.stops ?? []).length,
    }),
  ],
} as const satisfies TaskKind;
