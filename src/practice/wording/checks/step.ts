import { stepOf, type Comparison, type Relief, type Step } from '../../../algorithm';
import { comparisonOf, sum } from '../../../text/narration';
import { formatWeight, type NoWeight } from '../../../text/notation';
import { B, letter, offeredP, P, rich, strong, type Rich } from '../../../text/rich';
import { hints, named, ofNamed, type Texts } from './texts';

const STRICT = rich`Вагу сусіда замінюють, лише коли сума строго менша. Інакше нічого не змінюється.`;

function outcome(step: Step, comparison: Comparison, noWeight: NoWeight): Rich {
  const { lowered, offered, previous } = comparison;
  return lowered
    ? rich`${comparisonOf(step, comparison, noWeight)}, тож вага знижується до ${strong(offered)}.`
    : rich`${comparisonOf(step, comparison, noWeight)}, тож залишається вага ${strong(formatWeight(previous, noWeight))}.`;
}

export const STEP_TEXTS = {
  unreached: (right: readonly string[], noWeight: NoWeight): Texts => ({
    prompt: rich`Позначте вершини, до яких у цій таблиці ще немає шляху.`,
    hints: hints(
      rich`У яких рядках вага — не справжня відстань?`,
      rich`Поки шляху немає, замість ваги стоїть ${noWeight}, а клітинка ${B('k')} порожня. Початкова вершина має вагу 0.`,
    ),
    worked: rich`Шляху ще немає до ${ofNamed(right)}: замість ваги стоїть ${noWeight}.`,
  }),

  choose: (step: number): Rich => rich`Починається крок ${step}. Яку вершину перевіряємо?`,

  sum: (step: Step, comparison: Comparison): Texts => ({
    prompt: rich`Яку вагу дає вершині ${comparison.vertex} шлях через перевірну вершину ${step.vertex}?`,
    label: rich`${offeredP(comparison.vertex)} =`,
    hints: hints(
      rich`Скільки вже пройдено до вершини ${step.vertex}? Скільки додає виділене ребро?`,
      rich`До ваги перевірної вершини (вона в дужках) додають вагу ребра, що веде до сусіда.`,
    ),
    worked: rich`Вага перевірної вершини плюс вага ребра: ${sum(step, comparison)}.`,
  }),

  weightAfter: (step: Step, comparison: Comparison, noWeight: NoWeight): Texts => ({
    prompt: rich`Перевіряємо вершину ${step.vertex}. Якою після цього буде вага вершини\u00a0${comparison.vertex}?`,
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

  keep: 'Залишити',
  replace: 'Замінити',
  noOption: { option: 'Спершу виберіть відповідь.' },
  compare: (step: Step, comparison: Comparison, noWeight: NoWeight): Texts => ({
    prompt: rich`Блок 3 дав ${offeredP(comparison.vertex)} = ${comparison.offered}. Що зробити із записом у рядку ${comparison.vertex}?`,
    hints: hints(rich`Яка вага стоїть у цьому рядку зараз? Чи нова менша за неї?`, STRICT),
    worked: outcome(step, comparison, noWeight),
  }),

  record: (step: Step, comparison: Comparison, noWeight: NoWeight): Texts => ({
    prompt: rich`Шлях виділеним ребром знизив вагу вершини ${comparison.vertex} з ${formatWeight(comparison.previous, noWeight)} до ${comparison.offered}. Яку вершину тепер записати в її ${B('k')}?`,
    hints: hints(
      rich`Звідки до вершини ${comparison.vertex} веде виділене ребро?`,
      rich`У ${B('k')} пишуть вершину, від якої одержано нову вагу, тобто перевірну.`,
    ),
    worked: rich`Нову вагу одержано від вершини ${step.vertex}, тож у рядку ${comparison.vertex} буде ${B('k')} = ${strong(step.vertex)}.`,
  }),

  examined: (vertex: string, right: readonly string[]): Texts => ({
    prompt: rich`Перевірна вершина — ${vertex}. Позначте всі вершини, які треба провести через блок 3.`,
    hints: hints(
      rich`Знайдіть на рисунку сусідів вершини ${vertex}. Котрі з них іще без позначки *?`,
      rich`Розглядають усіх сусідів перевірної вершини, крім тих, що вже мають позначку *.`,
    ),
    worked: rich`Без позначки * серед сусідів вершини ${vertex} лише ${named(right)}.`,
  }),

  table: (step: number, vertex: string): Rich =>
    rich`Крок ${step}, перевірна вершина — ${vertex}. Запишіть нові ${P('i')} та ${B('k')} там, де вони змінюються.`,
  halfTable: (step: number, vertex: string): Rich =>
    rich`Крок ${step}, перевірна вершина — ${vertex}. Стовпець ${B('k')} уже заповнено. Допишіть вагу там, де її бракує.`,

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
        rich`Котрі вершини ще мають вагу ${noWeight}? Коли дійде черга до їхніх сусідів?`,
        rich`За одиничних ваг останнім є крок, після якого не залишилося жодної ваги ${noWeight}.`,
      ),
      worked: rich`На кроці ${strong(stepCount)} перевіряють вершину ${stepOf(relief, stepCount).vertex}, і після цього шлях є до кожної вершини.`,
    };
  },
};
