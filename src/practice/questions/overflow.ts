// With every weight `scale` times greater, the first sum that the book's 999 turns away.
import * as v from 'valibot';
import { allSteps, roundWeight, tableAfter } from '../../algorithm';
import { faultOf } from '../../networks/network';
import { reliefOf } from '../../networks/setup';
import { sum } from '../../text/narration';
import { EXCESS_WEIGHT } from '../../text/notation';
import { asVertex, P, rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { TOO_HEAVY } from '../asking/options';
import { question } from '../asking/question';
import { readNumber } from '../asking/typed';

export const overflow = question<number>()({
  options: v.strictObject({ scale: v.pipe(v.number(), v.minValue(1)) }),
  about: 'weights',
  rule: rich`Блок 4 не знає, що 999 означає «шляху немає». Він знижує вагу, лише коли сума менша.`,
  mistakes: { 'past-999': { name: rich`суму, не меншу за 999, записано в таблицю` } },
  pose(run, { scale }) {
    const edges = run.relief.graph.edges.map((edge) => ({
      ...edge,
      weight: roundWeight(edge.weight * scale),
    }));
    const setup = { ...run.setup, unit: false, network: { ...run.setup.network, edges } };
    if (faultOf(setup.network)) return TOO_HEAVY;
    const relief = reliefOf(setup);
    // Up to that sum, the run with 999 and the true one are the same.
    for (const [at, step] of allSteps(relief).entries()) {
      const comparison = step.comparisons.find(
        ({ offered, previous }) => previous === null && offered >= EXCESS_WEIGHT,
      );
      if (!comparison) continue;
      return {
        prompt: rich`Ваги великі, а замість ∞ — 999. Якою буде вага вершини ${asVertex(comparison.vertex)} після перевірки вершини ${asVertex(step.vertex)}?`,
        label: rich`${P(comparison.vertex)} =`,
        hint: rich`Обчисліть суму, як у блоці 3. Що покаже порівняння в блоці 4?`,
        worked: rich`${sum(step, comparison)}. Це не менше за 999, тож залишається ${strong(EXCESS_WEIGHT)}, ніби шляху немає.`,
        setup,
        noWeight: '999',
        heights: tableAfter(relief, at),
        marks: { current: step.vertex, targets: [comparison.vertex] },
        form: numberForm(readNumber),
        right: EXCESS_WEIGHT,
        judge: judgeNumber(EXCESS_WEIGHT, (given) => [
          [
            'past-999',
            given === comparison.offered,
            rich`Суму обчислено правильно. Але чи менша вона за 999, як вимагає блок 4?`,
          ],
        ]),
      };
    }
    return { nothing: 'За цих ваг перші шляхи до всіх вершин закороткі, щоб сягнути 999.' };
  },
});
