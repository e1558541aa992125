// The last table of a run that was done on paper. It is right if some order of ties gives it.
import * as v from 'valibot';
import {
  finalTable,
  neighboursOf,
  tableAfter,
  type Graph,
  type Row,
  type Table,
} from '../../algorithm';
import { sum } from '../../text/narration';
import { formatWeight } from '../../text/notation';
import { B, joinRich, P, rich, strong, type Rich } from '../../text/rich';
import { predecessorField, weightField, type Problems } from '../asking/fields';
import { tableForm } from '../asking/forms';
import { WORKED_EXAMPLE } from '../asking/lessonLinks';
import { entriesOf } from '../asking/phrases';
import { question, type Run } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { sameEntries } from '../solving/tables';
import { ordersOf, type Order } from '../solving/ties';
import { cellsToMend, kindsOfRow, table, type RowKind } from './table';

const pointOf = (vertex: string): string => `Рядок ${vertex}`;

export const paper = question<Table>()({
  options: v.strictObject({}),
  rule: rich`На кожному кроці беруть неперевірену вершину з найменшою вагою, знижують через неї ваги сусідів і ставлять їй позначку *.`,
  lesson: WORKED_EXAMPLE,
  mistakes: table.mistakes,
  pose(run) {
    const { relief, noWeight } = run;
    const { graph, source } = relief;
    const [start, right] = [tableAfter(relief, 0), finalTable(relief)];
    const others = graph.vertices.filter((vertex) => vertex !== source);
    const form = tableForm(graph, start, noWeight);
    const rows = right.flatMap(({ vertex, weight, predecessor }) =>
      predecessor === null
        ? []
        : [rich`${P(vertex)} = ${strong(formatWeight(weight, noWeight))}\u00a0(${predecessor})`],
    );

    // Each row's point asks about the same answer, and trying every order of ties is slow.
    const known = new Map<string, Order[]>();
    function ordersFor(given: Table): Order[] {
      const key = JSON.stringify(given);
      const orders = known.get(key) ?? ordersOf(relief, given);
      known.set(key, orders);
      return orders;
    }

    return {
      title: 'Остання таблиця',
      place: `Рельєф від вершини ${source}`,
      points: others.map(pointOf),
      prompt: rich`Побудуйте на папері рельєф відносно вершини ${strong(source)}, а сюди перенесіть лише останню таблицю. Вершини рівної ваги беріть у будь-якому порядку.`,
      hint: rich`Накресліть таблицю кроку 0 і на кожному кроці пишіть нову. З якої вершини треба почати?`,
      worked: rich`${joinRich(rows, '; ')}. У дужках — ${B('k')}.`,
      table: start,
      marks: { centres: [source] },
      blank: {
        ...form.write(start),
        ...Object.fromEntries(others.map((vertex) => [weightField(vertex), ''])),
      },
      form,
      right,
      judge: (given) => firstMistake(run, ownOrder(ordersFor(given), given), given),
      objection: (given) => copyingProblem(source, given),
      earns(given, point) {
        const scored = scoredOrder(ordersFor(given), given).table;
        return given.some(
          (row, at) => pointOf(row.vertex) === point && sameEntries(row, scored[at]),
        );
      },
    };
  },
});

/** What goes wrong in copying a table from paper, and says nothing of the run. */
function copyingProblem(source: string, given: Table): Problems | null {
  for (const { vertex, weight, predecessor } of given) {
    const field = predecessorField(vertex);
    if (vertex !== source) {
      if (weight === null || predecessor !== null) continue;
      return { [field]: 'Клітинка порожня: укажіть вершину, від якої одержано вагу.' };
    }
    if (weight !== 0) return { [weightField(vertex)]: 'Це початкова вершина: її вага завжди 0.' };
    if (predecessor !== null) {
      return { [field]: 'Це початкова вершина: залиште клітинку порожньою.' };
    }
  }
  return null;
}

const differences = ({ table: rows }: Order, given: Table, same = sameEntries): number =>
  rows.filter((row, at) => !same(row, given[at])).length;

/** The order that the student most likely took: the fewest rows differ, and then the fewest B_k. */
export function ownOrder(orders: readonly Order[], given: Table): Order {
  const strays = (order: Order): number =>
    differences(order, given, (a, b) => a.predecessor === b.predecessor);
  return orders.toSorted(
    (a, b) =>
      differences(a, given) - differences(b, given) || strays(a) - strays(b) || b.agrees - a.agrees,
  )[0];
}

/** Released marks count the rows of the order that the table follows for longest. */
function scoredOrder(orders: readonly Order[], given: Table): Order {
  const lasts = ({ agrees, steps }: Order): number =>
    agrees === steps.length ? given.length : agrees;
  return orders.toSorted(
    (a, b) => lasts(b) - lasts(a) || differences(a, given) - differences(b, given),
  )[0];
}

/** Of the wrong rows only the one that went wrong first is told, since the others may follow from it. */
function firstMistake({ relief, noWeight }: Run, order: Order, given: Table): Mistake<RowKind>[] {
  const wrong = given
    .map((row, at) => ({ row, at, index: stepAtFault(order, at, row) }))
    .filter(({ row, at }) => !sameEntries(row, order.table[at]))
    .sort((a, b) => a.index - b.index)
    .at(0);
  if (!wrong) return [];
  const { row, at, index } = wrong;
  const { vertex } = row;
  const { step, table: after } = order.steps[index];

  function reason(): Rich {
    if (row.weight === null && row.predecessor !== null) {
      return rich`Вага ${noWeight} означає, що шляху немає, а тоді й клітинка ${B('k')} порожня.`;
    }
    const checks = rich`На кроці ${index + 1} перевіряють вершину ${step.vertex}`;
    const comparison = step.comparisons.find((each) => each.vertex === vertex);
    if (comparison) return rich`${checks}: ${sum(step, comparison)}.`;
    return after[at].checked
      ? rich`${checks}, а рядок ${vertex} тоді вже остаточний.`
      : rich`${checks}, але ребра від неї до вершини ${vertex} немає.`;
  }
  const yours = entriesOf(row, noWeight);
  const explanation = rich`${reason()} В останній таблиці має бути ${entriesOf(order.table[at], noWeight)}. У вас ${yours}.`;
  return [
    {
      kinds: kindsOf(relief.graph, order, at, row),
      place: `Крок ${index + 1}, рядок ${vertex}`,
      row: vertex,
      fields: cellsToMend(row, order.table[at]),
      nudge: rich`Запис ${yours} хибний, і помилку, схоже, зроблено на цьому кроці. Знайдіть його на папері: яким мав стати рядок?`,
      explanation,
      worked: explanation,
      marks: { current: step.vertex, targets: [vertex], faulty: [vertex] },
    },
  ];
}

/**
 * The index of the step that wrote a wrong row, which is that of the vertex in its B_k. A row that
 * was right then, or whose weight is right now, went wrong at the step that last lowers it.
 */
function stepAtFault({ steps, table: last }: Order, at: number, given: Row): number {
  const [written, lowered] = [given, last[at]].map(({ predecessor }) =>
    steps.findIndex(({ step }) => step.vertex === predecessor),
  );
  if (written < 0) return Math.max(lowered, 0);
  const stood = given.weight === last[at].weight || sameEntries(given, steps[written].table[at]);
  return stood ? Math.max(written, lowered) : written;
}

function kindsOf(graph: Graph, { steps, table: last }: Order, at: number, given: Row): RowKind[] {
  const right = last[at];
  const written = steps.find(({ step }) => step.vertex === given.predecessor);
  const comparison = written?.step.comparisons.find(({ vertex }) => vertex === given.vertex);
  if (!written || !comparison) {
    if (given.weight === right.weight) return ['wrong-predecessor'];
    if (given.weight === null) return ['missed-improvement'];
    if (given.predecessor === null) return [];
    // The vertex in B_k never looked at this row: it has no edge here, or its turn came too late or never.
    const adjacent = neighboursOf(graph, given.predecessor).some(
      ({ vertex }) => vertex === given.vertex,
    );
    if (!adjacent) return ['changed-non-adjacent'];
    return steps.some(({ step }) => step.vertex === given.vertex) ? ['changed-checked'] : [];
  }
  if (sameEntries(written.table[at], given)) return ['missed-improvement'];
  if (given.weight === right.weight && comparison.offered !== right.weight) {
    return [comparison.lowered ? 'old-predecessor' : 'wrong-predecessor'];
  }
  return kindsOfRow(graph, written.step, written.before[at], given);
}
