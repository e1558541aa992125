// Blocks 3–5 together: one neighbour's weight after its comparison.
import * as v from 'valibot';
import { stepOf, tableAfter, type Comparison, type Row, type Step } from '../../algorithm';
import { formatWeight } from '../../text/notation';
import { asVertex, P, rich, strong } from '../../text/rich';
import { weightField } from '../asking/fields';
import { numberForm } from '../asking/forms';
import { AtStep } from '../asking/options';
import { question, type Nothing, type Run } from '../asking/question';
import type { Mistake } from '../asking/turn';
import { readHeight, type Read } from '../asking/typed';
import { rowMistake, table, type RowKind } from './table';

export const lower = question<number>()({
  options: v.strictObject({
    ...AtStep.entries,
    /** By default, a neighbour that has a weight already. */
    to: v.optional(v.string()),
  }),
  rule: rich`До ваги перевірної вершини додають вагу ребра. Вагу сусіда замінюють, лише коли сума строго менша. Інакше нічого не змінюється.`,
  mistakes: table.mistakes,
  pose(run, { step, to }) {
    const { relief, noWeight } = run;
    const comparison = contested(
      comparisonsAt(run, step).filter(({ vertex }) => vertex === (to ?? vertex)),
    );
    if (!comparison) return noSum(step);
    const { vertex, edgeWeight, offered, previous, lowered } = comparison;
    const current = stepOf(relief, step);
    const old = formatWeight(previous, noWeight);
    const outcome = lowered
      ? rich`Це менше за ${old}, тож нова вага — ${strong(offered)}.`
      : rich`Це не менше за теперішню вагу, тож залишається ${strong(old)}.`;
    function read(typed: string): Read<number> {
      const height = readHeight(typed, noWeight);
      return 'value' in height ? { value: height.value ?? Infinity } : height;
    }
    return {
      prompt: rich`Перевіряємо вершину ${asVertex(current.vertex)}. Якою після цього буде вага вершини\u00a0${asVertex(vertex)}?`,
      label: rich`${P(vertex)} =`,
      hint: rich`Яка протяжність шляху через вершину ${current.vertex}? Чи менша вона за теперішню вагу сусіда?`,
      worked: rich`${current.weight} + ${edgeWeight} = ${offered}. ${outcome}`,
      heights: tableAfter(relief, step - 1),
      marks: { current: current.vertex, targets: [vertex] },
      form: numberForm(read, weightField(vertex)),
      right: Math.min(offered, previous ?? Infinity),
      judge: (given) => weightMistakes(run, current, comparison, given),
    };
  },
});

export const comparisonsAt = ({ relief }: Run, step: number): readonly Comparison[] =>
  step > relief.stepCount ? [] : stepOf(relief, step).comparisons;

/** The first with an old weight to beat, or else the first. */
export const contested = (comparisons: readonly Comparison[]): Comparison | undefined =>
  comparisons.find(({ previous }) => previous !== null) ?? comparisons.at(0);

export const noSum = (step: number): Nothing => ({
  nothing: `За цих даних на кроці ${step} не обчислюють жодної суми.`,
});

/** B_k is not asked, so it follows the weight and is never blamed. `given` is infinite for 999. */
export function weightMistakes(
  run: Run,
  step: Step,
  comparison: Comparison,
  given: number,
): Mistake<RowKind>[] {
  const { vertex, offered, previous, lowered } = comparison;
  const before: Row = { vertex, checked: false, weight: previous, predecessor: null };
  const rowWith = (weight: number | null): Row =>
    weight === previous ? before : { ...before, weight, predecessor: step.vertex };
  const [row, right] = [given === Infinity ? null : given, lowered ? offered : previous].map(
    rowWith,
  );
  if (row.weight === right.weight) return [];
  const mistake = rowMistake(run, { ...step, comparisons: [comparison] }, before, row, right);
  const subject = `Вершина ${vertex}`;
  return [{ ...mistake, subject, fields: [weightField(vertex)], explanation: undefined }];
}
