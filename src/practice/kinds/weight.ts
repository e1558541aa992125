import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { repairsOf } from '../grading/onlyShortest';
import { weightTurns } from '../turns/weightTurns';
import { runnerUp } from '../variants/runnerUp';
import { drawUntil } from '../variants/teaching';
import { PROMPTS } from '../wording/tasks';
import { version, type TaskKind } from './kind';

/** Any weight of any edge that makes the route win. */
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

export const weight = {
  name: 'weight',
  title: 'Змініть вагу',
  modes: ['training', 'test'],
  mistakes: ['equal-rival', 'shorter-rival'],
  versions: [anyRepair],
} as const satisfies TaskKind;
