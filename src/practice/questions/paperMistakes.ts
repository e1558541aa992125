// What a last table alone shows of the mistakes that were made on the way to it.
import {
  neighboursOf,
  roundWeight,
  type Graph,
  type Relief,
  type Row,
  type Table,
} from '../../algorithm';
import { sum } from '../../text/narration';
import { listed } from '../../text/plural';
import { rich, type Rich } from '../../text/rich';
import { entriesOf } from '../asking/phrases';
import type { Run } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { endsWith, METHODS, RIGHT, type Method, type Order } from '../solving/methods';
import { explanationsOf } from '../solving/slips';
import { sameEntries } from '../solving/tables';
import { nearestOrder } from '../solving/ties';
import { cellsToMend, kindsOfSum, type RowKind } from './table';

/** A mistake for each row that was a slip. The other wrong rows follow from these, and cost nothing. */
export function mistakesOnPaper({ relief, noWeight }: Run, given: Table): Mistake<RowKind>[] {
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
