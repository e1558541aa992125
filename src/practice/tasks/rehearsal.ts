// «Репетиція контрольної»: a whole solution in the book's form, with no help until its end.
import { endingOf, tableAfter, takeStep, type Table } from '../../algorithm';
import { rich } from '../../text/rich';
import type { Fields } from '../asking/fields';
import { tableIn } from '../asking/forms';
import { ask, type Standing } from '../asking/question';
import type { Turns } from '../asking/replay';
import { mistakesIn, type Turn } from '../asking/turn';
import { Reading } from '../asking/typed';
import { isMadeUp } from '../attempts/method';
import { heading, paper, start, table, written } from '../questions';
import { headingForm } from '../questions/heading';
import { ownRoute } from '../solving/tables';
import { decidingSetup, decidingUnitSetup } from '../variants/deciding';
import { farReachingSetup, teachingSetup } from '../variants/teaching';
import { version, type TaskBase, type TaskKind, type Version } from './kind';
import { runKey, runSheet, type DrawSetup } from './relief';

/** The share of the progress line that the tables take. The routes have the rest. */
const TABLES = 0.7;

/** How a version gives its points. */
interface Scheme {
  /** Of a step, or of a row on paper. Table 0, the stop and a route are worth 1. */
  readonly stepWorth: number;
  /** No mistake changes what the work is out of: every route is asked, and no step adds a point. */
  readonly fixedTotal: boolean;
  readonly marksMethod: boolean;
}

const EVEN: Scheme = { stepWorth: 1, fixedTotal: false, marksMethod: false };
const BY_DECISIONS: Scheme = { stepWorth: 3, fixedTotal: true, marksMethod: true };

/** The student's last table, and whether what follows from it can earn points. */
interface Outcome {
  readonly table: Table;
  readonly counts: boolean;
}

const scored = (turn: Turn, counts: boolean): Turn =>
  counts ? turn : { ...turn, earns: () => false };

function* fill(turn: Turn, counts: boolean): Generator<Turn, Outcome, Fields> {
  const answer = yield scored(turn, counts);
  const mistakes = mistakesIn(turn.judge(answer));
  return { table: tableIn(turn, answer), counts: counts && !isMadeUp({ turn, answer, mistakes }) };
}

/** Table 0, then a heading and a table a step, until the student stops or has no vertex left. */
function* onScreen(task: TaskBase, scheme: Scheme): Generator<Turn, Outcome, Fields> {
  const { relief, noWeight } = task;
  const { graph, stepCount } = relief;
  const size = graph.vertices.length;
  let outcome = yield* fill({ ...ask(start, task, {}), points: ['Крок 0'] }, true);
  let own: Standing = { table: outcome.table, clean: tableAfter(relief, 0), last: null };
  for (let step = 1; step <= size; step++) {
    const { counts } = outcome;
    const point = `Крок ${scheme.fixedTotal ? Math.min(step, stepCount) : step}`;
    const placing = {
      // Neither this nor the progress line tells that it is time to stop.
      heading: `Крок ${step}`,
      progress: (TABLES * step) / size,
      ...(endingOf(graph, own.clean)
        ? { points: ['Зупинка'] }
        : { points: [point], worth: scheme.stepWorth }),
    };
    const answer = yield scored(
      { ...ask(heading, { ...task, own }, { step }), ...placing },
      counts,
    );
    const chosen = headingForm(graph, noWeight).read(new Reading(answer))?.vertex;
    if (chosen === undefined) break;
    const filling = ask(table, { ...task, own: { ...own, chosen } }, { step, star: true });
    outcome = yield* fill({ ...filling, ...placing }, counts);
    own = { table: outcome.table, clean: takeStep(graph, own.clean, chosen).table, last: chosen };
  }
  return outcome;
}

function* turns(task: TaskBase, scheme: Scheme): Turns {
  const { source, graph } = task.relief;
  const { table: last, counts } = yield* task.onPaper
    ? fill(
        {
          ...ask(paper, task, { nearAsOne: scheme.fixedTotal && graph.unit }),
          worth: scheme.stepWorth,
        },
        true,
      )
    : onScreen(task, scheme);
  const own = { table: last, clean: last, last: null };
  const ends = graph.vertices.filter((vertex) => vertex !== source);
  for (const [at, to] of ends.entries()) {
    if (!scheme.fixedTotal && !ownRoute(last, source, to)) continue;
    const turn = ask(written, { ...task, own }, { to, bare: task.setup.unit });
    const shown = `Шлях ${at + 1} із ${ends.length}: до вершини ${to}`;
    yield scored(
      { ...turn, heading: shown, progress: TABLES + ((1 - TABLES) * at) / ends.length },
      counts,
    );
  }
}

const inFull = (setupOf: DrawSetup, scheme: Scheme): Version =>
  version({
    draw: (...seeds) => [setupOf(...seeds), {}],
    turns: (task) => turns(task, scheme),
    sheet(task) {
      const sheet = runSheet(task);
      const statement = rich`${sheet.statement} Потім запишіть шляхи до всіх вершин${task.setup.unit ? '' : ', з вагами в дужках'}.`;
      return { ...sheet, statement, blanks: ['Шляхи:', '', ''] };
    },
    key: (task) => ({ ...runKey(task), withRoutes: true }),
    even: scheme.fixedTotal,
    marksMethod: scheme.marksMethod,
  });

export const rehearsal: TaskKind = {
  title: 'Репетиція контрольної',
  modes: ['test', 'paper'],
  questions: [start, heading, table, written],
  versions: [
    inFull((size, random) => teachingSetup(size, false, random), EVEN),
    inFull(decidingSetup, BY_DECISIONS),
  ],
};

export const unitrehearsal: TaskKind = {
  ...rehearsal,
  title: 'Репетиція за одиничних ваг',
  unitWeights: true,
  versions: [inFull(farReachingSetup, EVEN), inFull(decidingUnitSetup, BY_DECISIONS)],
};
