// Block 3: P′, whether or not it is less than the neighbour's weight.
import * as v from 'valibot';
import { stepOf, tableAfter } from '../../algorithm';
import { sum as tellSum } from '../../text/narration';
import { asVertex, offeredP, rich } from '../../text/rich';
import { weightField } from '../asking/fields';
import { numberForm } from '../asking/forms';
import { AtStep } from '../asking/options';
import { question } from '../asking/question';
import { readNumber } from '../asking/typed';
import { comparisonsAt, noSum, weightMistakes } from './lower';
import { table } from './table';

export const sum = question<number>()({
  options: v.strictObject({
    ...AtStep.entries,
    /** For the last neighbour, and not the first. */
    last: v.optional(v.boolean()),
  }),
  rule: rich`До ваги перевірної вершини (вона в дужках) додають вагу ребра, що веде до сусіда.`,
  mistakes: table.mistakes,
  pose(run, { step, last }) {
    const comparison = comparisonsAt(run, step).at(last ? -1 : 0);
    if (!comparison) return noSum(step);
    const { vertex, offered } = comparison;
    const current = stepOf(run.relief, step);
    // Against no weight the sum always wins, so the weight after block 5 is the sum itself.
    const alone = { ...comparison, previous: null, lowered: true };
    return {
      prompt: rich`Перевіряємо вершину ${asVertex(current.vertex)}. Яку суму дає блок 3 для її сусіда ${asVertex(vertex)}?`,
      label: rich`${offeredP(vertex)} =`,
      hint: rich`Скільки вже пройдено до вершини ${current.vertex}? Скільки додає виділене ребро?`,
      worked: rich`Вага перевірної вершини плюс вага ребра: ${tellSum(current, comparison)}.`,
      heights: tableAfter(run.relief, step - 1),
      marks: { current: current.vertex, targets: [vertex] },
      form: numberForm(readNumber, weightField(vertex)),
      right: offered,
      judge: (given) => weightMistakes(run, current, alone, given),
    };
  },
});
