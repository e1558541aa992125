// «Побудуйте рельєф», by real weights and by unit ones.
import { tableAfter } from '../../algorithm';
import { formatWeight, stepHeading } from '../../text/notation';
import { B, P, rich, strong } from '../../text/rich';
import { finalTablesOf } from '../grading/finalTable';
import { paperTurns } from '../turns/paperTurns';
import { reliefTurns } from '../turns/reliefTurns';
import { farReachingSetup, teachingSetup } from '../variants/teaching';
import { MISTAKES_IN } from '../grading/findings';
import { version, type Ground, type Key, type Sheet, type TaskKind, type Version } from './kind';
import type { Setup } from '../../networks/setup';
import type { Size } from '../taskId';
import type { Random } from '../variants/random';

function sheet({ relief, setup }: Ground): Sheet {
  const note = setup.unit
    ? ' Усі ваги ребер дорівнюють 1: зупиніться, щойно до кожної вершини знайдеться шлях.'
    : '';
  const table = tableAfter(relief, 0);
  return {
    statement: rich`Сформуйте рельєф графа відносно вершини ${strong(setup.source)} і заповніть таблицю кожного кроку.${note}`,
    // Always n tables, so that their number does not tell when a run with unit weights ends.
    tables: table.map((_, step) => ({
      caption:
        step === 0 ? stepHeading(0, null) : rich`Крок ${step}: ${P('i')} = ___, ${B('i')} = ___`,
      table,
      empty: true,
    })),
  };
}

function key({ relief, noWeight }: Ground): Key {
  const tables = finalTablesOf(relief);
  return {
    cells: tables[0].map(({ vertex, weight }, at) => {
      const from = [...new Set(tables.flatMap((table) => table[at].predecessor ?? []))];
      const shown = formatWeight(weight, noWeight);
      return [vertex, from.length > 0 ? `${shown}\u00a0(${from.join('/')})` : shown];
    }),
    note: 'Для кожної вершини — остаточна вага, у дужках — попередня вершина. Якщо правильних попередніх вершин кілька, їх розділено скісною рискою.',
    wholeRun: true,
  };
}

const wholeRun = (
  setupOf: (size: Size, random: Random) => Setup,
  effort?: (task: Ground) => number,
): Version =>
  version({
    draw: (size, random) => [setupOf(size, random), {}],
    own: () => ({}),
    turns: (task) => (task.onPaper ? paperTurns(task) : reliefTurns(task)),
    sheet,
    key,
    effort,
  });

export const relief = {
  name: 'relief',
  title: 'Побудуйте рельєф',
  modes: ['training', 'test', 'paper'],
  mistakes: MISTAKES_IN.step,
  versions: [wholeRun((size, random) => teachingSetup(size, false, random))],
} as const satisfies TaskKind;

const stepsOf = (task: Ground): number => task.relief.stepCount;

export const unit = {
  name: 'unit',
  title: 'Побудуйте рельєф за одиничних ваг',
  modes: ['training', 'test', 'paper'],
  unitWeights: true,
  mistakes: [],
  versions: [
    wholeRun((size, random) => teachingSetup(size, true, random), stepsOf),
    wholeRun(farReachingSetup, stepsOf),
  ],
} as const satisfies TaskKind;
