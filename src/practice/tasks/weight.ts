import { rich } from '../../text/rich';
import { ask } from '../asking/question';
import { inRow, type Turns } from '../asking/replay';
import type { Turn } from '../asking/turn';
import { boundary, change } from '../questions';
import { statementOf } from '../questions/change';
import { boundariesOf, type Boundary } from '../variants/boundaries';
import { runnerUp } from '../variants/runnerUp';
import { NEEDS_SEARCH, spreadBoundaries } from '../variants/spreadBoundaries';
import { drawUntil } from '../variants/teaching';
import { version, type TaskBase, type Sheet, type TaskKind, type Version } from './kind';

/** Any weight of any edge that makes the route win. Zero mostly does, so new work is not set in it. */
const anyRepair = version({
  draw: (size, random) => drawUntil(size, random, (setup) => runnerUp(setup, random)),
  *turns(task) {
    yield ask(change, task, { via: task.route.join(' ') });
  },
  sheet: ({ route }) => ({
    statement: statementOf(route),
    marks: { route },
    blanks: ['Ребро:', 'Нова вага:', 'Обґрунтування:', '', '', ''],
  }),
  keyNote: 'Досить змінити одне з названих ребер.',
});

/** A turn for each edge. Each starts from the network as it is drawn. */
function boundaryTurns(task: TaskBase, boundaries: readonly Boundary[]): Turns {
  const turns = boundaries.map(({ route, index }) => {
    const { from, to } = task.setup.network.edges[index];
    return ask(boundary, task, { via: route.join(' '), edge: `${from} ${to}` });
  });
  return inRow('Запитання', turns);
}

const boundarySheet = (turns: readonly Turn[]): Sheet => ({
  statement: rich`Кожне запитання стосується графа з такими вагами, як на рисунку. Відповіді обґрунтуйте.`,
  questions: turns.map(({ prompt }) => prompt),
  blanks: ['Обґрунтування:', '', '', ''],
});

/** The weight at which one route starts to win. Both answers share a gap, so new work is not set in it. */
const oneRoute = version({
  draw: (size, random) => drawUntil(size, random, (setup) => boundariesOf(setup, random)),
  turns: (task) =>
    boundaryTurns(
      task,
      task.repairs.map((repair) => ({ ...repair, route: task.route })),
    ),
  sheet: ({ route }, turns) => ({ ...boundarySheet(turns), marks: { route } }),
});

/** The same question, each time about another route. */
const ownRoutes = (mustSearch: boolean): Version =>
  version({
    // Five vertices have too few routes to mislead every wrong method.
    draw: (size, random) =>
      spreadBoundaries(size, random, mustSearch && size > 5 ? NEEDS_SEARCH : []),
    turns: (task) => boundaryTurns(task, task.repairs),
    sheet: (_, turns) => ({ ...boundarySheet(turns), marks: { centres: [] } }),
    effort: ({ repairs }) => (mustSearch ? repairs : repairs.flatMap(({ route }) => route)).length,
    even: mustSearch,
  });

export const weight: TaskKind = {
  title: 'Змініть вагу',
  modes: ['training', 'test'],
  questions: [boundary],
  versions: [anyRepair, oneRoute, ownRoutes(false), ownRoutes(true)],
};
