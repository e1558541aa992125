// The last table of a run that was done on paper. It is right if some order of ties gives it.
import * as v from 'valibot';
import {
  finalTable,
  neighboursOf,
  roundWeight,
  tableAfter,
  type Graph,
  type Relief,
  type Row,
  type Table,
} from '../../algorithm';
import { sum } from '../../text/narration';
import { formatWeight } from '../../text/notation';
import { listed } from '../../text/plural';
import { B, joinRich, P, rich, strong, type Rich } from '../../text/rich';
import { predecessorField, weightField, type Problems } from '../asking/fields';
import { tableForm } from '../asking/forms';
import { WORKED_EXAMPLE } from '../asking/lessonLinks';
import { entriesOf } from '../asking/phrases';
import { question, type Run } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { endsWith, METHODS, RIGHT, type Method, type Order } from '../solving/methods';
import { explanationsOf } from '../solving/slips';
import { keyOf, sameEntries } from '../solving/tables';
import { nearestOrder } from '../solving/ties';
import { cellsToMend, kindsOfSum, table, type RowKind } from './table';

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

/** A mistake for each row that was a slip. The other wrong rows follow from these, and cost nothing. */
function mistakesOnPaper({ relief, noWeight }: Run, given: Table): Mistake<RowKind>[] {
  if (endsWith(relief, RIGHT, given)) return [];
  const order = nearestOrder(relief, given);
  const rightRow = ({ vertex }: Row): Row => order.table[relief.graph.vertices.indexOf(vertex)];
  const wrong = given
    .filter((row) => !sameEntries(row, rightRow(row)))
    .sort((a, b) => (a.weight ?? Infinity) - (b.weight ?? Infinity) || 0);

  const explanations = explanationsOf(relief, given);
  const slipped = slippedRows(wrong, explanations);
  const following = wrong.filter((row) => !slipped.includes(row));
  const method = explanations[0]?.length === 1 ? [] : methodOf(relief, given);
  const isCertain = explanations.length === 1 && explanations[0].length === 1;

  return slipped.map((row, at) => {
    const right = rightRow(row);
    const yours = entriesOf(row, noWeight);
    const carried = at === 0 ? following : [];
    const explanation = rich`У рядку ${row.vertex} у вас ${yours}, а має бути ${entriesOf(right, noWeight)}.${reasonFor(order, right)}${alsoWrong(carried)}`;
    const kinds = isCertain ? kindsFitting(relief.graph, given, row, right) : method;
    return {
      kinds: kinds.length === 1 ? kinds : [],
      subject: `Рядок ${row.vertex}`,
      row: row.vertex,
      fields: [row, ...carried].flatMap((each) => cellsToMend(each, rightRow(each))),
      nudge: rich`Запис ${yours} хибний. Перегляньте на папері кроки, на яких перевіряли сусідів цієї вершини: яким мав стати рядок?`,
      explanation,
      worked: explanation,
      marks: {
        current: right.predecessor ?? undefined,
        targets: [row.vertex],
        faulty: [row, ...carried].map(({ vertex }) => vertex),
      },
    };
  });
}

/** Of the wrong rows, the lightest first, those that are charged. A row with no weight is work not done. */
function slippedRows(wrong: Table, explanations: readonly (readonly string[])[]): Table {
  if (explanations.length === 0) return wrong;
  const blamed = explanations
    .map((vertices) => wrong.filter(({ vertex }) => vertices.includes(vertex)))
    .find(({ length }) => length === explanations[0].length);
  // A vertex that is checked out of turn may keep a right row, and spoil others.
  const slipped = blamed ?? wrong.slice(0, explanations[0].length);
  return wrong.filter((row) => slipped.includes(row) || row.weight === null);
}

/** The step of the right run that gives a row its last weight. */
function reasonFor({ steps }: Order, right: Row): Rich {
  const at = steps.findIndex(({ step }) => step.vertex === right.predecessor);
  const comparison = steps[at]?.step.comparisons.find(({ vertex }) => vertex === right.vertex);
  if (!comparison) return [];
  const { step } = steps[at];
  return rich` На кроці ${at + 1} перевіряють вершину ${step.vertex}: ${sum(step, comparison)}.`;
}

function alsoWrong(rows: Table): Rich {
  if (rows.length === 0) return [];
  const names = listed(rows.map(({ vertex }) => vertex));
  return rows.length === 1
    ? rich` Хибний також рядок ${names}, але це лише наслідок, і балів за нього не знято.`
    : rich` Хибні також рядки ${names}, але це лише наслідки, і балів за них не знято.`;
}

/** The mistakes of the wrong methods that end with this very table. */
function methodOf(relief: Relief, given: Table): RowKind[] {
  const fitting = Object.values<Method>(METHODS).filter((method) =>
    endsWith(relief, method, given),
  );
  // A last table does not show which vertex was chosen, so such a method only casts doubt on the rest.
  const kinds = fitting.flatMap(({ rows = [] }) => rows.slice(0, 1));
  return kinds.length === fitting.length ? kinds : [];
}

/**
 * The kinds of slip that could have written this row. One whose sum is right, but not the least, has
 * too many causes: a neighbour missed, a sum too high, a weight replaced, or a vertex out of turn.
 */
function kindsFitting(graph: Graph, given: Table, row: Row, right: Row): RowKind[] {
  const { vertex, weight, predecessor } = row;
  const base = given.find((each) => each.vertex === predecessor)?.weight ?? null;
  if (weight === null || predecessor === null || base === null) return [];
  const edge = neighboursOf(graph, predecessor).find((each) => each.vertex === vertex);
  if (!edge) return [weight === right.weight ? 'wrong-predecessor' : 'changed-non-adjacent'];
  if (weight === roundWeight(base + edge.edgeWeight)) return [];
  return [
    ...(weight === right.weight ? (['wrong-predecessor'] as const) : []),
    ...(weight === edge.edgeWeight ? (['edge-only'] as const) : []),
    ...kindsOfSum(graph, { vertex: predecessor, weight: base }, edge, weight),
  ];
}
