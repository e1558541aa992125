// Block 8: the last step, foreseen from the table after an earlier one.
import { stepOf, tableAfter } from '../../algorithm';
import { letter, rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { reliefBlock } from '../asking/lessonLinks';
import { AtStep, noStep } from '../asking/options';
import { question } from '../asking/question';
import { readWhole } from '../asking/typed';

const ALL_WEIGHTED = rich`За одиничних ваг останнім є крок, після якого шлях є до кожної вершини.`;

export const stop = question<number>()({
  options: AtStep,
  rule: rich`Кожен крок дає одну позначку *, а блок 8 чекає, доки їх стане ${letter('n')} − 1.`,
  lesson: reliefBlock(8),
  mistakes: {
    'stopped-unreached': {
      name: rich`зупинка, коли є вершина без шляху`,
      rule: rich`Роботу не закінчують, доки хоч одна досяжна вершина не має ваги.`,
    },
    'stopped-early': { name: rich`передчасна зупинка за різних ваг` },
    'went-on': { name: rich`зайві кроки за одиничних ваг`, rule: ALL_WEIGHTED },
    'checked-the-last': { name: rich`зайва перевірка останньої вершини` },
  },
  pose({ relief, noWeight }, { step }) {
    const { graph, stepCount } = relief;
    if (step >= stepCount) return noStep(step + 1);
    const asked = rich`Зроблено крок ${step}. Який за номером крок буде останнім?`;
    const words = graph.unit
      ? {
          prompt: rich`${asked} За рівних ваг беріть вершину з меншим номером.`,
          hint: rich`Які вершини ще мають вагу ${noWeight}? Коли дійде черга до їхніх сусідів?`,
          rule: ALL_WEIGHTED,
          worked: rich`На кроці ${strong(stepCount)} перевіряють вершину ${stepOf(relief, stepCount).vertex}, і після цього шлях є до кожної вершини.`,
        }
      : {
          prompt: asked,
          hint: rich`Скільки вершин у графі? Скільки з них має дістати позначку *?`,
          worked: rich`Кожен крок дає одну позначку, а потрібно їх ${letter('n')} − 1 = ${graph.vertices.length} − 1 = ${strong(stepCount)}.`,
        };
    return {
      ...words,
      label: rich`Крок`,
      heights: tableAfter(relief, step),
      form: numberForm(readWhole),
      right: stepCount,
      judge: judgeNumber(stepCount, (given) => [
        [
          'stopped-unreached',
          given < stepCount && tableAfter(relief, given).some(({ weight }) => weight === null),
          rich`Після цього кроку ще залишиться вершина без шляху. Чи можна тоді зупинятися?`,
        ],
        [
          'stopped-early',
          given < stepCount,
          rich`Шляхи до всіх вершин тоді вже будуть. Але чи досить цього за різних ваг ребер?`,
        ],
        [
          'went-on',
          graph.unit,
          rich`Шляхи до всіх вершин знайдуться раніше. Коли остання з них дістане вагу?`,
        ],
        [
          'checked-the-last',
          given === graph.vertices.length,
          rich`Ви назвали кількість усіх вершин. Чи треба перевіряти останню?`,
        ],
      ]),
    };
  },
});
