// Moodle grades each gap alone, so a question asks only what no choice among equal vertices changes,
// or takes every answer that some choice gives.
import { greatest } from 'd3';
import {
  allSteps,
  finalTable,
  stepOf,
  tableAfter,
  type Relief,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';
import { COLUMNS_NOTE } from '../../practice/kinds/words';
import { finalTablesOf } from '../../practice/solving/ties';
import type { Task } from '../../practice/kinds';
import { workedStep } from '../../practice/questions/table';
import { rowTexts, stepHeading, type NoWeight } from '../../text/notation';
import { rich, strong, type Rich } from '../../text/rich';
import { html, tableHtml, vertexGap, weightGap } from './cloze';
import { wrongRowsOfRun, wrongRowsOfStep, type WrongRow } from './traps';

export interface Question {
  /** What stands above the picture, and below it. */
  readonly task: string;
  readonly form: string;
  readonly solution: string;
}

const paragraph = (text: Rich | string): string => `<p>${html(text)}</p>`;
const ASK_OF_THE_SUM = 'Яка протяжність найкоротшого з відомих шляхів до цієї вершини?';
const ASK_OF_THE_EDGE = 'Чи веде до цієї вершини ребро з перевірної?';
/** Copying the given table earns at most one mark in this many. */
const COPY_SHARE = 5;

const cellsOf = (row: Row, noWeight: NoWeight): string[] => rowTexts(row, noWeight).map(html);

const shown = (table: Table, noWeight: NoWeight): string =>
  tableHtml(table.map((row) => cellsOf(row, noWeight)));
interface RowGaps {
  /** The row as each order of ties leaves it. */
  readonly rights: readonly Row[];
  readonly wrong: readonly WrongRow[];
  readonly otherwise: string;
  readonly marks: readonly [weight: number, predecessor: number];
}

function gapsOf(
  { relief, noWeight }: Task,
  { rights, wrong, otherwise, marks }: RowGaps,
): string[] {
  const [{ vertex, weight }] = rights;
  const own = wrong.filter(({ row }) => row.vertex === vertex);
  return [
    html(vertex),
    '',
    weightGap(
      weight,
      own.map(({ row, kind }) => [row.weight, kind]),
      otherwise,
      noWeight,
      marks[0],
    ),
    vertexGap(
      relief.graph.vertices.filter((name) => name !== vertex),
      rights.map(({ predecessor }) => predecessor),
      // A wrong weight shows its mistake by itself, and only rules out naming another in B_k.
      own.map(({ row, kind }) => [row.predecessor, row.weight === weight ? kind : null]),
      marks[1],
    ),
  ];
}

function noWeightNote({ noWeight }: Task): string {
  return `Якщо шляху до вершини не знайдено, пишіть ${noWeight === '999' ? '999' : '∞ або inf'} і вибирайте риску.`;
}

export function finalQuestion(task: Task): Question {
  const { setup, relief, noWeight } = task;
  const steps = allSteps(relief);
  const final = finalTable(relief);
  const tables = finalTablesOf(relief);
  const wrong = wrongRowsOfRun(relief);
  const rows = final.map((row, at) => {
    if (row.vertex === setup.source) return cellsOf({ ...row, checked: false }, noWeight);
    const rights = tables.map((table) => table[at]);
    return gapsOf(task, { rights, wrong, otherwise: ASK_OF_THE_SUM, marks: [1, 1] });
  });
  const worked = steps.map(
    (step, at) =>
      `<p><strong>${html(stepHeading(at + 1, step))}</strong><br>${html(workedStep(step, noWeight))}</p>`,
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

/** Of the steps that lower a weight, the one with the most kinds of comparison: a first weight, a lower one, a tie, a loss. */
function richestStep(relief: Relief): number {
  const steps = allSteps(relief);
  const richness = ({ weight, comparisons }: Step): number =>
    new Set(comparisons.map(({ offered, previous }) => previous && Math.sign(offered - previous)))
      .size +
    Number(weight > 0) +
    comparisons.length / 100;
  const writing = steps.filter(({ comparisons }) => comparisons.some(({ lowered }) => lowered));
  return steps.indexOf(greatest(writing, richness) ?? steps[0]) + 1;
}

export function stepQuestion(task: Task): Question {
  const { setup, relief, noWeight } = task;
  const number = richestStep(relief);
  const step = stepOf(relief, number);
  const [before, after] = [number - 1, number].map((each) => tableAfter(relief, each));
  const wrong = wrongRowsOfStep(relief, number);
  const lowered = step.comparisons.filter((each) => each.lowered).map(({ vertex }) => vertex);
  const copied = 2 * (after.filter(({ checked }) => !checked).length - lowered.length);
  // The marks lie where the step writes: two thirds on a new weight, since its B_k is given.
  const third = Math.max(1, Math.ceil(((COPY_SHARE - 1) * copied) / (3 * lowered.length)));
  const rows = after.map((row) => {
    if (row.checked) return cellsOf(row, noWeight);
    const adjacent = step.comparisons.some(({ vertex }) => vertex === row.vertex);
    return gapsOf(task, {
      rights: [row],
      wrong,
      otherwise: adjacent ? ASK_OF_THE_SUM : ASK_OF_THE_EDGE,
      marks: lowered.includes(row.vertex) ? [2 * third, third] : [1, 1],
    });
  });
  return {
    task: paragraph(
      rich`Рельєф графа формують відносно вершини ${strong(setup.source)}. Виконайте крок ${number}: перевірте вершину ${strong(step.vertex)}.`,
    ),
    form: [
      paragraph(rich`Таблиця перед цим кроком. ${COLUMNS_NOTE}`),
      shown(before, noWeight),
      paragraph(
        `Заповніть таблицю після кроку, зокрема й рядки, що не змінилися. Найбільше балів дають змінені рядки. ${noWeightNote(task)}`,
      ),
      tableHtml(rows),
    ].join('\n'),
    solution: paragraph(workedStep(step, noWeight)) + shown(after, noWeight),
  };
}
