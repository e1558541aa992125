import { allRoutes, routeTo, finalTable, transfersOf, type Relief } from '../../algorithm';
import { rich, strong } from '../../text/rich';
import { ask } from '../asking/question';
import { inRow, type Turns } from '../asking/replay';
import { route } from '../questions';
import type { Size } from './id';
import { drawUntil } from '../variants/teaching';
import { version, type TaskBase, type TaskKind, type Version } from './kind';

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

function routeTurns(task: TaskBase, destinations: readonly string[]): Turns {
  const turns = destinations.map((to, at) => ({
    ...ask(route, task, { to }),
    heading: `Шлях ${at + 1} із ${destinations.length}: від ${task.relief.source} до ${to}`,
  }));
  return inRow('Шлях', turns);
}

/**
 * With one transfer a route is its start, the B_k in its end's row, and its end: no reading back.
 * Whole weights leave an assignment enough variants of equal effort.
 */
const needsReading = (relief: Relief): boolean =>
  allRoutes(relief).some(({ route }) => route && transfersOf(route) > 1) &&
  relief.graph.edges.every(({ weight }) => Number.isInteger(weight));

const reading = (suits: (relief: Relief) => boolean): Version =>
  version({
    draw: (size, random) =>
      drawUntil(size, random, (_, relief) => (suits(relief) ? routesToRead(relief, size) : null)),
    own: routesToRead,
    turns: (task) => routeTurns(task, task.destinations),
    sheet: ({ relief, destinations }) => ({
      statement: rich`Прочитайте з таблиці найкоротші шляхи від вершини ${strong(relief.source)}. Біля кожної вершини запишіть у дужках протяжність.`,
      tables: [{ caption: rich`Готовий рельєф`, table: finalTable(relief) }],
      blanks: destinations.map((vertex) => `Шлях до вершини ${vertex}:`),
    }),
    keyNote: 'У дужках — протяжність шляху.',
    effort: ({ relief, destinations }) =>
      destinations.flatMap((vertex) => routeTo(relief, vertex)?.stops ?? []).length,
  });

export const routes: TaskKind = {
  title: 'Прочитайте шляхи',
  modes: ['training', 'test'],
  questions: [route],
  versions: [reading(() => true), reading(needsReading)],
};
