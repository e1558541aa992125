// Moodle grades each gap alone, so a question asks only what no choice among equal vertices changes,
// or takes every answer that some choice gives.
import { greatest } from 'd3';
import { stepOf, tableAfter, type Relief, type Row, type Step, type Table } from '../../algorithm';
import { finalTablesOf } from '../../practice/grading/finalTable';
import { rowHabits, type RowHabit } from '../../practice/variants/habits';
import type { Task } from '../../practice/kinds';
import { COLUMNS_NOTE, WORKED } from '../../practice/wording/tasks';
import { formatWeight, stepHeading, type NoWeight } from '../../text/notation';
import { rich, strong, type Rich } from '../../text/rich';
import { html, messageFor, tableHtml, vertexGap, weightGap } from './cloze';

export interface Question {
  /** What stands above the picture, and below it. */
  readonly task: string;
  readonly form: string;
  readonly solution: string;
}

const paragraph = (text: Rich | string): string => `<p>${html(text)}</p>`;
const CHECK_THE_SUM = 'Перевірте, до якої ваги ви додавали вагу ребра і чи правильно додали.';

function cellsOf({ vertex, checked, weight, predecessor }: Row, noWeight: NoWeight): string[] {
  return [vertex, checked ? '*' : '', formatWeight(weight, noWeight), predecessor ?? ''].map(html);
}

const shown = (table: Table, noWeight: NoWeight): string =>
  tableHtml(table.map((row) => cellsOf(row, noWeight)));
const stepsOf = (relief: Relief): Step[] =>
  Array.from({ length: relief.stepCount }, (_, at) => stepOf(relief, at + 1));

/** The wrong rows that a step invites in the row at `at`. */
function habitsAt(step: Step, before: Table, at: number): RowHabit[] {
  const comparison = step.comparisons.find(({ vertex }) => vertex === before[at].vertex);
  return comparison ? rowHabits(step, comparison, before[at]) : [];
}

function gapsOf(
  { noWeight }: Task,
  rights: readonly Table[],
  at: number,
  habits: readonly RowHabit[],
  otherwise: string,
): string[] {
  const { vertex, weight } = rights[0][at];
  const others = rights[0].map((row) => row.vertex).filter((name) => name !== vertex);
  // A wrong weight shows its mistake by itself; B_k speaks only of those that leave the weight right.
  const quiet = habits.filter(({ row }) => row.weight === weight);
  return [
    weightGap(
      weight,
      habits.map(({ row, kind }) => [row.weight, kind]),
      otherwise,
      noWeight,
    ),
    vertexGap(
      others,
      rights.map((table) => table[at].predecessor),
      quiet.map(({ row, kind }) => [row.predecessor, kind]),
    ),
  ];
}

function noWeightNote({ noWeight }: Task): string {
  return `Якщо шляху до вершини не знайдено, пишіть ${noWeight === '999' ? '999' : '∞ або inf'} і вибирайте риску.`;
}

export function finalQuestion(task: Task): Question {
  const { setup, relief, noWeight } = task;
  const steps = stepsOf(relief);
  const final = tableAfter(relief, relief.stepCount);
  const rights = finalTablesOf(relief);
  const rows = final.map((row, at) => {
    if (row.vertex === setup.source) return cellsOf({ ...row, checked: false }, noWeight);
    const habits = steps.flatMap((step, done) => habitsAt(step, tableAfter(relief, done), at));
    return [html(row.vertex), '', ...gapsOf(task, rights, at, habits, CHECK_THE_SUM)];
  });
  const worked = steps.map(
    (step, at) =>
      `<p><strong>${html(stepHeading(at + 1, step))}</strong><br>${html(WORKED.table(step, noWeight))}</p>`,
  );
  return {
    task: paragraph(
      rich`Сформуйте рельєф графа відносно вершини ${strong(setup.source)} і заповніть останню таблицю. Вершини рівної ваги беріть у будь-якому порядку.`,
    ),
    form:
      paragraph(rich`${COLUMNS_NOTE} Позначок ставити не треба. ${noWeightNote(task)}`) +
      tableHtml(rows),
    solution: worked.join('\n') + shown(final, noWeight),
  };
}

/** The step with the most kinds of comparison in it: a first weight, a lower one, a tie, a loss. */
function richestStep(relief: Relief): number {
  const steps = stepsOf(relief);
  const richness = ({ weight, comparisons }: Step): number =>
    new Set(comparisons.map(({ offered, previous }) => previous && Math.sign(offered - previous)))
      .size +
    Number(comparisons.some(({ lowered }) => lowered) && weight > 0) +
    comparisons.length / 100;
  return steps.indexOf(greatest(steps, richness) ?? steps[0]) + 1;
}

export function stepQuestion(task: Task): Question {
  const { setup, relief, noWeight } = task;
  const number = richestStep(relief);
  const step = stepOf(relief, number);
  const [before, after] = [number - 1, number].map((each) => tableAfter(relief, each));
  const rows = after.map((row, at) => {
    if (row.checked) return cellsOf(row, noWeight);
    const habits = habitsAt(step, before, at);
    const otherwise = habits.length > 0 ? CHECK_THE_SUM : messageFor('changed-non-adjacent');
    return [html(row.vertex), '', ...gapsOf(task, [after], at, habits, otherwise)];
  });
  return {
    task: paragraph(
      rich`Рельєф графа формують відносно вершини ${strong(setup.source)}. Виконайте крок ${number}: перевірте вершину ${strong(step.vertex)}.`,
    ),
    form: [
      paragraph(rich`Таблиця перед цим кроком. ${COLUMNS_NOTE}`),
      shown(before, noWeight),
      paragraph(
        `Заповніть таблицю після кроку, зокрема й рядки, що не змінилися. ${noWeightNote(task)}`,
      ),
      tableHtml(rows),
    ].join('\n'),
    solution: paragraph(WORKED.table(step, noWeight)) + shown(after, noWeight),
  };
}
