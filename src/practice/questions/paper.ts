// The last table of a run that was done on paper. It is right if some order of ties gives it.
import * as v from 'valibot';
import { finalTable, neighboursOf, tableAfter, type Relief, type Table } from '../../algorithm';
import { formatWeight } from '../../text/notation';
import { B, joinRich, P, rich, strong } from '../../text/rich';
import { predecessorField, weightField, type Problems } from '../asking/fields';
import { tableForm } from '../asking/forms';
import { WORKED_EXAMPLE } from '../asking/lessonLinks';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { keyOf } from '../solving/tables';
import { mistakesOnPaper } from './paperMistakes';
import { table, type RowKind } from './table';

/** Each row's point and each later key press ask about the same answer, and explaining it is slow. */
const judged = new WeakMap<Relief, Map<string, Mistake<RowKind>[]>>();

export const paper = question<Table>()({
  options: v.strictObject({
    /** The rows next to the start share a point. With unit weights they take no work. */
    nearAsOne: v.optional(v.boolean()),
  }),
  rule: rich`На кожному кроці беруть неперевірену вершину з найменшою вагою, знижують через неї ваги сусідів і ставлять їй позначку *.`,
  lesson: WORKED_EXAMPLE,
  mistakes: table.mistakes,
  pose(run, { nearAsOne }) {
    const { relief, noWeight } = run;
    const { graph, source } = relief;
    const [start, right] = [tableAfter(relief, 0), finalTable(relief)];
    const others = graph.vertices.filter((vertex) => vertex !== source);
    const near = nearAsOne ? neighboursOf(graph, source).map(({ vertex }) => vertex) : [];
    const pointOf = (vertex = ''): string =>
      near.includes(vertex) ? 'Сусіди початкової вершини' : `Рядок ${vertex}`;
    const form = tableForm(graph, start, noWeight);
    const rows = right.flatMap(({ vertex, weight, predecessor }) =>
      predecessor === null
        ? []
        : [rich`${P(vertex)} = ${strong(formatWeight(weight, noWeight))}\u00a0(${predecessor})`],
    );

    const known = judged.get(relief) ?? new Map<string, Mistake<RowKind>[]>();
    judged.set(relief, known);
    function judge(given: Table): Mistake<RowKind>[] {
      const mistakes = known.get(keyOf(given)) ?? mistakesOnPaper(run, given);
      known.set(keyOf(given), mistakes);
      return mistakes;
    }

    return {
      title: 'Остання таблиця',
      heading: `Рельєф від вершини ${source}`,
      points: [...new Set(others.map(pointOf))],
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
      judge,
      objection: (given) => copyingProblem(source, given),
      // The start's row is no point, but an answer that has it wrong is objected to.
      earns: (given, point) => !judge(given).some(({ row }) => pointOf(row) === point),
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
