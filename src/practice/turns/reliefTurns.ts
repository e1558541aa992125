import {
  endingOf,
  stepOf,
  finalTable,
  tableAfter,
  takeStep,
  type Graph,
  type Relief,
  type Table,
} from '../../algorithm';
import type { NoWeight } from '../../text/notation';
import type { Finding } from '../grading/findings';
import { choosable, gradeChoice, gradeTable, habitsRefuted, sameEntries } from '../grading/step';
import type { Ground } from '../kinds/kind';
import { HINTS } from '../wording/hints';
import { PROMPTS, WORKED } from '../wording/tasks';
import { cellsOf, readCells, withStar } from './fields';
import { Reading, type Answer, type Placing, type Turn } from './turn';

/** Where a run stands. Each step is graded from the student's own table, so a slip counts once. */
interface Standing {
  readonly graph: Graph;
  readonly noWeight: NoWeight;
  /** The most steps that the run can take. */
  readonly steps: number;
  readonly step: number;
  readonly last: string | null;
  readonly table: Table;
  /** The same choices without the slips: going back to these values is no new mistake. */
  readonly clean: Table;
}

/** Two turns a step: choose the vertex, then fill in the table. */
export function* reliefTurns({ relief, noWeight }: Ground): Generator<Turn, void, Answer> {
  const { graph } = relief;
  const reached = finalTable(relief).filter(({ weight }) => weight !== null);
  const steps = Math.min(reached.length, graph.vertices.length - 1);
  let now: Standing = { ...standingBefore(relief, 1, noWeight), steps };
  // A table that runs out of weights any sooner does so by the student's slip.
  while (now.step <= steps && endingOf(graph, now.table) !== 'all-weighted') {
    const { vertex } = yield choiceTurn(now);
    const answer = yield tableTurn(now, vertex);
    const table = readCells(graph, withStar(now.table, vertex), new Reading(answer), noWeight);
    now = {
      ...now,
      step: now.step + 1,
      last: vertex,
      table,
      clean: takeStep(graph, now.clean, vertex).table,
    };
  }
}

/** Where the algorithm's own run stands before a step. */
export function standingBefore(relief: Relief, step: number, noWeight: NoWeight): Standing {
  const table = tableAfter(relief, step - 1);
  const last = step > 1 ? stepOf(relief, step - 1).vertex : null;
  return {
    graph: relief.graph,
    noWeight,
    steps: relief.stepCount,
    step,
    last,
    table,
    clean: table,
  };
}

/** With unit weights the number of steps is part of the answer, so it is not told. */
function placingOf({ graph, step, steps }: Standing, chosen: boolean): Placing {
  const points = [`Крок ${step}`];
  return {
    place: graph.unit ? points[0] : `${points[0]} із ${steps}`,
    progress: (step - (chosen ? 0.5 : 1)) / steps,
    points,
  };
}

export function choiceTurn(now: Standing): Turn {
  const { graph, step, last, table, clean } = now;
  const right = choosable(table);
  return {
    form: 'choice',
    title: `Крок ${step}: вибір вершини`,
    ...placingOf(now, false),
    prompt: PROMPTS.choice,
    table,
    marks: {},
    blank: {},
    solution: { vertex: right[0] },
    worked: WORKED.choice(table, right, now.noWeight),
    hints: HINTS.choice,
    refutes: (answer) => habitsRefuted(graph, table, last, answer.vertex),
    recovers: (answer) => !right.includes(answer.vertex),
    judge(answer) {
      const reading = new Reading(answer);
      const vertex = reading.oneOf('vertex', graph.vertices, 'Спершу виберіть вершину.');
      return reading.verdict(() =>
        choosable(clean).includes(vertex) ? [] : gradeChoice(graph, table, last, vertex),
      );
    },
  };
}

export function tableTurn(now: Standing, vertex: string): Turn {
  const { graph, step, table, noWeight } = now;
  const right = takeStep(graph, table, vertex);
  const clean = takeStep(graph, now.clean, vertex).table;
  const starred = withStar(table, vertex);
  const tableIn = (answer: Answer): Table =>
    readCells(graph, starred, new Reading(answer), noWeight);
  const slipsIn = (given: Table): Finding[] =>
    gradeTable(graph, table, vertex, given).filter(
      (finding) => !sameEntries(finding.given, clean[given.indexOf(finding.given)]),
    );
  return {
    form: 'table',
    title: `Крок ${step}: таблиця`,
    ...placingOf(now, true),
    prompt: PROMPTS.table(vertex),
    // Block 7 gives the star only after the neighbours.
    table,
    marks: { current: vertex },
    blank: cellsOf(table, noWeight),
    solution: cellsOf(right.table, noWeight),
    worked: WORKED.table(right.step, noWeight),
    hints: HINTS.table,
    recovers: (answer) => gradeTable(graph, table, vertex, tableIn(answer)).length > 0,
    earns(answer) {
      const given = tableIn(answer);
      // Checking a vertex that has no weight takes no work: it is what an empty table comes to.
      const weighted = given.some((row) => row.vertex === vertex && row.weight !== null);
      return weighted && slipsIn(given).length === 0;
    },
    judge(answer) {
      const reading = new Reading(answer);
      const given = readCells(graph, starred, reading, noWeight);
      return reading.verdict(() => slipsIn(given));
    },
  };
}
