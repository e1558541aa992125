import {
  neighboursOf,
  roundWeight,
  type Comparison,
  type Graph,
  type Row,
  type Step,
} from '../../algorithm';
import type { MistakeKind } from './findings';
import { rowHabits } from '../variants/habits';

/** A sum that is out by this much at most, or by a lost ten, was meant rightly. */
const NEAR_MISS = 2;

/** The named mistakes that would give a neighbour's wrong row. The closest fits hide the others. */
export function causesOfRow(
  graph: Graph,
  step: Step,
  comparison: Comparison,
  before: Row,
  given: Row,
): MistakeKind[] {
  const habits = rowHabits(step, comparison, before).filter(
    ({ row }) => row.weight === given.weight,
  );
  const exact = habits.filter(({ row }) => row.predecessor === given.predecessor);
  if (exact.length > 0) return exact.map(({ kind }) => kind);

  const rightWeight = comparison.lowered ? comparison.offered : before.weight;
  if (given.weight === rightWeight) return ['wrong-predecessor'];
  if (habits.length > 0) return habits.map(({ kind }) => kind);
  return given.weight === null ? [] : slipsInSum(graph, step, comparison, given.weight);
}

function slipsInSum(graph: Graph, step: Step, sum: Comparison, weight: number): MistakeKind[] {
  const nearby = [step.vertex, sum.vertex].flatMap((end) => neighboursOf(graph, end));
  const added = roundWeight(weight - step.weight);
  const error = roundWeight(Math.abs(weight - sum.offered));
  const causes: MistakeKind[] = [];
  if (nearby.some(({ edgeWeight }) => edgeWeight === added)) causes.push('wrong-edge');
  if (error <= NEAR_MISS || error === 10) causes.push('addition');
  return causes;
}
