// Moodle grades each gap alone, so a question asks only what no choice among equal vertices changes,
// or takes every answer that some choice gives.
import { allSteps, finalTable, stepOf, tableAfter, type Row, type Table } from '../../algorithm';
import { COLUMNS_NOTE } from '../../practice/tasks/words';
import { workedStep } from '../../practice/questions/table';
import { finalTablesOf } from '../../practice/solving/methods';
import type { Task } from '../../practice/tasks';
import { rowTexts, stepHeading, type NoWeight } from '../../text/notation';
import { rich, strong, type Rich } from '../../text/rich';
import { html, tableHtml, vertexGap, weightGap } from './cloze';
import { marksOf, stepToAsk, type RowMarks } from './stepMarks';
import { wrongRowsOfRun, wrongRowsOfStep, type WrongRow } from './wrongRows';

export interface Question {
  /** What stands above the picture, and below it. */
  readonly task: string;
  readonly form: string;
  readonly solution: string;
}

const paragraph = (text: Rich | string): string => `<p>${html(text)}</p>`;
const ASK_OF_THE_SUM = 'Яка протяжність найкоротшого з відомих шляхів до цієї вершини?';
const ASK_OF_THE_EDGE = 'Чи веде до цієї вершини ребро з перевірної?';

const cellsOf = (row: Row, noWeight: NoWeight): string[] => rowTexts(row, noWeight).map(html);

const shown = (table: Table, noWeight: NoWeight): string =>
  tableHtml(table.map((row) => cellsOf(row, noWeight)));

interface RowGaps {
  /** The row as each order of ties leaves it. */
  readonly rights: readonly Row[];
  readonly wrong: readonly WrongRow[];
  readonly otherwise: string;
  readonly marks: RowMarks;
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

export function stepQuestion(task: Task): Question {
  const { setup, relief, noWeight } = task;
  const number = stepToAsk(relief);
  if (number === null) throw new Error('Only a run with a step to ask makes a question.');
  const step = stepOf(relief, number);
  const [before, after] = [number - 1, number].map((each) => tableAfter(relief, each));
  const wrong = wrongRowsOfStep(relief, number);
  const rows = after.map((row) => {
    if (row.checked) return cellsOf(row, noWeight);
    const adjacent = step.comparisons.some(({ vertex }) => vertex === row.vertex);
    return gapsOf(task, {
      rights: [row],
      wrong,
      otherwise: adjacent ? ASK_OF_THE_SUM : ASK_OF_THE_EDGE,
      marks: marksOf(step, row.vertex),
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
        `Заповніть таблицю після кроку, зокрема й рядки, що не змінилися. Найбільше балів дають рядки, у яких треба порівняти суму з вагою. ${noWeightNote(task)}`,
      ),
      tableHtml(rows),
    ].join('\n'),
    solution: paragraph(workedStep(step, noWeight)) + shown(after, noWeight),
  };
}
