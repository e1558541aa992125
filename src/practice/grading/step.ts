import {
  lightestUnchecked,
  neighboursOf,
  takeStep,
  type Comparison,
  type Graph,
  type Row,
  type Step,
  type Table,
} from '../../algorithm';
import type { Finding, MistakeKind } from './findings';
import { choiceHabits } from '../variants/habits';
import { causesOfRow } from './rowCauses';

/** Whether some edge out of the checked vertices is lighter than another. */
function edgesDiffer(graph: Graph, table: Table): boolean {
  const checked = table.filter((row) => row.checked).map(({ vertex }) => vertex);
  const outward = checked
    .flatMap((vertex) => neighboursOf(graph, vertex))
    .filter(({ vertex }) => !checked.includes(vertex));
  return outward.some(({ edgeWeight }) => edgeWeight !== outward[0].edgeWeight);
}

/** Block 2. Any vertex of least weight is right. */
export function gradeChoice(
  graph: Graph,
  table: Table,
  last: string | null,
  vertex: string,
): Finding<'choice'>[] {
  const chosen = table[graph.vertices.indexOf(vertex)];
  const right = choosable(table);
  if (right.includes(vertex)) return [];
  const habits = choiceHabits(graph, table, last).filter(
    (habit) =>
      habit.vertex === vertex && (habit.kind !== 'lightest-edge' || edgesDiffer(graph, table)),
  );
  const named: MistakeKind[] =
    habits.length > 0 ? habits.map(({ kind }) => kind) : ['not-lightest'];
  const causes: MistakeKind[] = chosen.checked ? ['already-checked'] : named;
  return [
    {
      about: 'choice',
      causes,
      chosen,
      lightest: table.filter((row) => right.includes(row.vertex)),
    },
  ];
}

/** The wrong rules that would have chosen another vertex. Step 1 says nothing of them. */
export function habitsRefuted(
  graph: Graph,
  table: Table,
  last: string | null,
  vertex: string,
): MistakeKind[] {
  const habits = last === null ? [] : choiceHabits(graph, table, last);
  const fitting = habits.filter((habit) => habit.vertex === vertex).map(({ kind }) => kind);
  return habits.map(({ kind }) => kind).filter((kind) => !fitting.includes(kind));
}

/** When slips have left no unchecked vertex a weight, they all tie at 999. */
export function choosable(table: Table): string[] {
  const lightest = lightestUnchecked(table);
  return lightest.length > 0
    ? lightest
    : table.filter((row) => !row.checked).map((row) => row.vertex);
}

export function sameEntries(a: Row, b: Row): boolean {
  return a.weight === b.weight && a.predecessor === b.predecessor;
}

/** Blocks 3–6: a finding for each row of `given` that does not follow from `before`. */
export function gradeTable(
  graph: Graph,
  before: Table,
  vertex: string,
  given: Table,
): Finding<'row'>[] {
  const { step, table } = takeStep(graph, before, vertex);
  return table.flatMap((right, at) =>
    sameEntries(right, given[at]) ? [] : [explainRow(graph, step, before[at], given[at], right)],
  );
}

/** One weight, guessed before its comparison is shown. B_k is not asked, so it follows the guess. */
export function gradePrediction(
  graph: Graph,
  before: Row,
  step: Step,
  comparison: Comparison,
  weight: number | null,
): Finding<'row'>[] {
  const rowWith = (value: number | null): Row =>
    value === before.weight ? before : { ...before, weight: value, predecessor: step.vertex };
  const right = rowWith(comparison.lowered ? comparison.offered : before.weight);
  if (weight === right.weight) return [];
  return [
    { ...explainRow(graph, step, before, rowWith(weight), right), given: { ...right, weight } },
  ];
}

function explainRow(graph: Graph, step: Step, before: Row, given: Row, right: Row): Finding<'row'> {
  const comparison = step.comparisons.find(({ vertex }) => vertex === before.vertex);
  const causes: MistakeKind[] = comparison
    ? causesOfRow(graph, step, comparison, before, given)
    : [right.checked ? 'changed-checked' : 'changed-non-adjacent'];
  return { about: 'row', causes, step, comparison, before, given, right };
}
