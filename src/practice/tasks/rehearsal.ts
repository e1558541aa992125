// «Репетиція контрольної»: a whole solution in the book's form, with no help until its end.
import { endingOf, tableAfter, takeStep, type Table } from '../../algorithm';
import { rich } from '../../text/rich';
import type { Fields } from '../asking/fields';
import { tableIn } from '../asking/forms';
import { ask, type Standing } from '../asking/question';
import type { Turns } from '../asking/replay';
import { mistakesIn, type Turn } from '../asking/turn';
import { Reading } from '../asking/typed';
import { heading, paper, start, table, written } from '../questions';
import { headingForm } from '../questions/heading';
import { routeIn, sameEntries } from '../solving/tables';
import { finalTablesOf } from '../solving/ties';
import { farReachingSetup, teachingSetup } from '../variants/teaching';
import { version, type Ground, type TaskKind, type Version } from './kind';
import { runKey, runSheet } from './relief';

/** The share of the progress line that the tables take. The routes have the rest. */
const TABLES = 0.7;

/** The student's last table, and whether what follows from it can earn points. */
interface Outcome {
  readonly table: Table;
  readonly counts: boolean;
}

/**
 * Work that follows from the student's own mistake earns its points. But a table with most of its rows
 * wrong is made up, and would make all the rest trivial.
 */
const isMadeUp = (wrongRows: number, { length }: Table): boolean => 2 * wrongRows > length;

const scored = (turn: Turn, counts: boolean): Turn =>
  counts ? turn : { ...turn, earns: () => false };

/** Table 0, then a heading and a table a step, until the student stops or has no vertex left. */
function* onScreen(task: Ground): Generator<Turn, Outcome, Fields> {
  const { relief, noWeight } = task;
  const { graph } = relief;
  const size = graph.vertices.length;
  let counts = true;
  function* fill(turn: Turn): Generator<Turn, Table, Fields> {
    const answer = yield scored(turn, counts);
    const given = tableIn(turn, answer);
    const rows = new Set(mistakesIn(turn.judge(answer)).map(({ row }) => row));
    counts &&= !isMadeUp(rows.size, given);
    return given;
  }

  const first = yield* fill({ ...ask(start, task, {}), points: ['Крок 0'] });
  let own: Standing = { table: first, clean: tableAfter(relief, 0), last: null };
  for (let step = 1; step <= size; step++) {
    const placing = {
      // Neither this nor the progress line tells that it is time to stop.
      place: `Крок ${step}`,
      progress: (TABLES * step) / size,
      points: [endingOf(graph, own.clean) ? 'Зупинка' : `Крок ${step}`],
    };
    const answer = yield scored(
      { ...ask(heading, { ...task, own }, { step }), ...placing },
      counts,
    );
    const chosen = headingForm(graph, noWeight).read(new Reading(answer))?.vertex;
    if (chosen === undefined) break;
    const filling = ask(table, { ...task, own: { ...own, chosen } }, { step, star: true });
    const given = yield* fill({ ...filling, ...placing });
    own = { table: given, clean: takeStep(graph, own.clean, chosen).table, last: chosen };
  }
  return { table: own.table, counts };
}

function* onPaper(task: Ground): Generator<Turn, Outcome, Fields> {
  const turn = ask(paper, task, {});
  const given = tableIn(turn, yield turn);
  const wrongRows = finalTablesOf(task.relief).map(
    (right) => given.filter((row, at) => !sameEntries(row, right[at])).length,
  );
  return { table: given, counts: !isMadeUp(Math.min(...wrongRows), given) };
}

function* turns(task: Ground): Turns {
  const { source, graph } = task.relief;
  const { table: last, counts } = yield* (task.onPaper ? onPaper : onScreen)(task);
  const own = { table: last, clean: last, last: null };
  const ends = graph.vertices.filter((vertex) => vertex !== source);
  for (const [at, to] of ends.entries()) {
    // A route that the student's table does not hold is lost with that table's mistake.
    if (!routeIn(last, source, to)) continue;
    const turn = ask(written, { ...task, own }, { to, bare: task.setup.unit });
    const place = `Шлях ${at + 1} із ${ends.length}: до вершини ${to}`;
    yield scored({ ...turn, place, progress: TABLES + ((1 - TABLES) * at) / ends.length }, counts);
  }
}

const inFull = (unit: boolean): Version =>
  version({
    draw: (size, random) => [
      unit ? farReachingSetup(size, random) : teachingSetup(size, false, random),
      {},
    ],
    turns,
    sheet(task) {
      const sheet = runSheet(task);
      const statement = rich`${sheet.statement} Потім запишіть шляхи до всіх вершин${unit ? '' : ', з вагами в дужках'}.`;
      return { ...sheet, statement, blanks: ['Шляхи:', '', ''] };
    },
    key: (task) => ({ ...runKey(task), withRoutes: true }),
    effort: unit ? ({ relief }) => relief.stepCount : undefined,
  });

export const rehearsal: TaskKind = {
  title: 'Репетиція контрольної',
  modes: ['test', 'paper'],
  questions: [start, heading, table, written],
  versions: [inFull(false)],
};

export const unitrehearsal: TaskKind = {
  ...rehearsal,
  title: 'Репетиція за одиничних ваг',
  unitWeights: true,
  versions: [inFull(true)],
};
