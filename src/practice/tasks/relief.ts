// «Побудуйте рельєф», by real weights and by unit ones.
import { endingOf, finalTable, tableAfter, takeStep } from '../../algorithm';
import type { Setup } from '../../networks/setup';
import { formatWeight, stepHeading } from '../../text/notation';
import { B, P, rich, strong } from '../../text/rich';
import { tableIn } from '../asking/forms';
import { ask, type Standing } from '../asking/question';
import type { Turns } from '../asking/replay';
import { choose, paper, table } from '../questions';
import { finalTablesOf } from '../solving/methods';
import type { Size } from './id';
import type { Random } from '../variants/random';
import { decidingSetup, decidingUnitSetup } from '../variants/deciding';
import { farReachingSetup, teachingSetup } from '../variants/teaching';
import { version, type TaskBase, type Key, type Sheet, type TaskKind, type Version } from './kind';

/** Two turns and one point a step: choose the vertex, then fill in the table. */
function* stepTurns(task: TaskBase, fixedTotal: boolean): Turns {
  const { relief } = task;
  const { graph } = relief;
  const reached = finalTable(relief).filter(({ weight }) => weight !== null);
  const steps = Math.min(reached.length, graph.vertices.length - 1);
  const start = tableAfter(relief, 0);
  let own: Standing = { table: start, clean: start, last: null };
  // A table that runs out of weights any sooner does so by the student's mistake.
  for (let step = 1; step <= steps && endingOf(graph, own.table) !== 'all-weighted'; step++) {
    const points = [`Крок ${fixedTotal ? Math.min(step, relief.stepCount) : step}`];
    // With unit weights the number of steps is part of the answer, so it is not told.
    const heading = `Крок ${step}${graph.unit ? '' : ` із ${steps}`}`;
    const choice = ask(choose, { ...task, own }, { step });
    const { vertex: chosen } = yield { ...choice, heading, points, progress: (step - 1) / steps };
    const filling = ask(table, { ...task, own: { ...own, chosen } }, { step });
    const cells = yield { ...filling, heading, points, progress: (step - 0.5) / steps };
    own = {
      table: tableIn(filling, cells),
      clean: takeStep(graph, own.clean, chosen).table,
      last: chosen,
    };
  }
}

export function runSheet({ relief, setup }: TaskBase): Sheet {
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

export function runKey({ relief, noWeight }: TaskBase): Key {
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

export type DrawSetup = (size: Size, random: Random, variant: number) => Setup;

/** Where the variants are `even`, so are their totals: a step that a mistake adds is no point. */
const wholeRun = (setupOf: DrawSetup, even = false): Version =>
  version({
    draw: (...seeds) => [setupOf(...seeds), {}],
    own: () => ({}),
    *turns(task) {
      if (task.onPaper) yield ask(paper, task, { nearAsOne: even && task.setup.unit });
      else yield* stepTurns(task, even);
    },
    sheet: runSheet,
    key: runKey,
    even,
  });

export const relief: TaskKind = {
  title: 'Побудуйте рельєф',
  modes: ['training', 'test', 'paper'],
  questions: [choose, table],
  versions: [
    wholeRun((size, random) => teachingSetup(size, false, random)),
    wholeRun(decidingSetup, true),
  ],
};

export const unit: TaskKind = {
  title: 'Побудуйте рельєф за одиничних ваг',
  modes: ['training', 'test', 'paper'],
  unitWeights: true,
  questions: [choose, table],
  versions: [
    wholeRun((size, random) => teachingSetup(size, true, random)),
    wholeRun(farReachingSetup),
    wholeRun(decidingUnitSetup, true),
  ],
};
