import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { repairsOf } from '../grading/onlyShortest';
import { weightTurns } from '../turns/weightTurns';
import { runnerUp } from '../variants/runnerUp';
import { drawUntil } from '../variants/teaching';
import { PROMPTS } from '../wording/tasks';
import { MISTAKES_IN } from '../grading/findings';
import { version, type TaskKind } from './kind';
import { rich } from '../../text/rich';
import { boundaryTurns } from '../turns/boundaryTurns';
import { boundariesOf } from '../variants/boundaries';

/** Any weight of any edge that makes the route win. Zero mostly does, so new work is not set in it. */
const anyRepair = version({
  draw: (size, random) => drawUntil(size, random, (setup) => runnerUp(setup, random)),
  turns: ({ setup, route }) => weightTurns(setup.network, route),
  sheet: ({ route }) => ({
    statement: PROMPTS.weight(route),
    marks: { route },
    blanks: ['Ребро:', 'Нова вага:', 'Обґрунтування:', '', '', ''],
  }),
  key({ setup: { network }, route }) {
    const ways = repairsOf(network, route).map(
      ({ index, side, bound }) =>
        `${edgeName(network.edges[index])}\u00a0${side === 'below' ? '<' : '>'}\u00a0${formatNumber(bound)}`,
    );
    return { cells: [['Ребро та його нова вага (досить одного)', ways.join('; ')]] };
  },
});

/** The weight at which the route starts to win. */
const boundary = version({
  draw: (size, random) => drawUntil(size, random, (setup) => boundariesOf(setup, random)),
  turns: boundaryTurns,
  sheet: ({ route }, turns) => ({
    statement: rich`Кожне запитання стосується графа з такими вагами, як на рисунку. Відповіді обґрунтуйте.`,
    marks: { route },
    questions: turns().map(({ prompt }) => prompt),
    blanks: ['Обґрунтування:', '', '', ''],
  }),
  key: (_, turns) => ({
    cells: turns().map(({ points, solution }) => [points[0], solution.weight]),
  }),
});

export const weight = {
  name: 'weight',
  title: 'Змініть вагу',
  modes: ['training', 'test'],
  mistakes: MISTAKES_IN.change,
  versions: [anyRepair, boundary],
} as const satisfies TaskKind;
