import { stepOf, type Comparison, type Relief, type Step } from '../../../algorithm';
import { sum } from '../../../text/narration';
import { formatWeight, type NoWeight } from '../../../text/notation';
import {
  asHeight,
  asVertex,
  B,
  letter,
  offeredP,
  P,
  rich,
  strong,
  type Rich,
} from '../../../text/rich';
import { hints, type Texts } from './texts';

const STRICT = rich`Вагу сусіда замінюють, лише коли сума строго менша. Інакше нічого не змінюється.`;

export const STEP_TEXTS = {
  choose: (step: number): Rich => rich`Починається крок ${step}. Яку вершину перевіряємо?`,

  sum: (step: Step, comparison: Comparison): Texts => ({
    prompt: rich`Перевіряємо вершину ${asVertex(step.vertex)}. Яку суму дає блок 3 для її сусіда ${asVertex(comparison.vertex)}?`,
    label: rich`${offeredP(comparison.vertex)} =`,
    hints: hints(
      rich`Скільки вже пройдено до вершини ${step.vertex}? Скільки додає виділене ребро?`,
      rich`До ваги перевірної вершини (вона в дужках) додають вагу ребра, що веде до сусіда.`,
    ),
    worked: rich`Вага перевірної вершини плюс вага ребра: ${sum(step, comparison)}.`,
  }),

  weightAfter: (step: Step, comparison: Comparison, noWeight: NoWeight): Texts => ({
    prompt: rich`Перевіряємо вершину ${asVertex(step.vertex)}. Якою після цього буде вага вершини\u00a0${asVertex(comparison.vertex)}?`,
    label: rich`${P(comparison.vertex)} =`,
    hints: hints(
      rich`Яка протяжність шляху через вершину ${step.vertex}? Чи менша вона за теперішню вагу сусіда?`,
      rich`До ваги перевірної вершини додають вагу ребра. ${STRICT}`,
    ),
    worked: rich`${step.weight} + ${comparison.edgeWeight} = ${comparison.offered}. ${
      comparison.lowered
        ? rich`Це менше за ${formatWeight(comparison.previous, noWeight)}, тож нова вага — ${strong(comparison.offered)}.`
        : rich`Це не менше за теперішню вагу, тож залишається ${strong(formatWeight(comparison.previous, noWeight))}.`
    }`,
  }),

  record: (step: Step, comparison: Comparison, noWeight: NoWeight): Texts => ({
    prompt: rich`У рядку ${asVertex(comparison.vertex)} замість ${asHeight(comparison.previous ?? noWeight, comparison.vertex)} ми записали ${asHeight(comparison.offered, comparison.vertex)}. Яку вершину треба записати поруч, у стовпці ${B('k')}?`,
    hints: hints(
      rich`Звідки до вершини ${comparison.vertex} веде виділене ребро?`,
      rich`У стовпці ${B('k')} пишуть вершину, від якої одержано нову вагу, тобто перевірну.`,
    ),
    worked: rich`Нову вагу одержано від вершини ${step.vertex}, тож у рядку ${comparison.vertex} буде ${B('k')} = ${strong(step.vertex)}.`,
  }),

  table: (step: number, vertex: string): Rich =>
    rich`Крок ${step}, перевіряємо вершину ${asVertex(vertex)}. Запишіть нові ${P('i')} та ${B('k')} там, де вони змінюються.`,
  halfTable: (step: number, vertex: string): Rich =>
    rich`Крок ${step}, перевіряємо вершину ${asVertex(vertex)}. Стовпець ${B('k')} ми вже заповнили. Допишіть вагу там, де її бракує.`,

  stop(relief: Relief, shown: number, noWeight: NoWeight): Texts {
    const { graph, stepCount } = relief;
    const question = rich`Зроблено крок ${shown}. Який за номером крок буде останнім?`;
    const label = rich`Крок`;
    if (!graph.unit) {
      return {
        prompt: question,
        label,
        hints: hints(
          rich`Скільки вершин у графі? Скільки з них має дістати позначку *?`,
          rich`Кожен крок дає одну позначку *, а блок 8 чекає, доки їх стане ${letter('n')} − 1.`,
        ),
        worked: rich`Кожен крок дає одну позначку, а потрібно їх ${letter('n')} − 1 = ${graph.vertices.length} − 1 = ${strong(stepCount)}.`,
      };
    }
    return {
      prompt: rich`${question} За рівних ваг беріть вершину з меншим номером.`,
      label,
      hints: hints(
        rich`Які вершини ще мають вагу ${noWeight}? Коли дійде черга до їхніх сусідів?`,
        rich`За одиничних ваг останнім є крок, після якого не залишилося жодної ваги ${noWeight}.`,
      ),
      worked: rich`На кроці ${strong(stepCount)} перевіряють вершину ${stepOf(relief, stepCount).vertex}, і після цього шлях є до кожної вершини.`,
    };
  },
};
