// Which vertex the water takes next, when it stands at the weight of a step's vertex.
import { floodAt, stepOf, withoutStars, type Relief } from '../../algorithm';
import { rich } from '../../text/rich';
import { judgeVertex } from '../asking/claims';
import { vertexForm } from '../asking/forms';
import { AtStep, stepsFrom } from '../asking/options';
import { named } from '../asking/phrases';
import { question } from '../asking/question';

const hasChoice = (relief: Relief, step: number): boolean =>
  step <= relief.stepCount && floodAt(relief, stepOf(relief, step).weight).shore.length > 1;

export const flood = question<string>()({
  options: AtStep,
  nearest: ({ relief }, { step }) => ({
    step: stepsFrom(relief, step).find((each) => hasChoice(relief, each)) ?? step,
  }),
  rule: rich`Вода піднімається рівномірно, тож першою затоплює найнижчу вершину берега.`,
  mistakes: { 'not-lowest': { name: rich`не найнижча вершина берега` } },
  pose({ relief }, { step }) {
    if (!hasChoice(relief, step)) {
      return {
        nothing: 'За цих ваг на березі ніколи не стоять дві вершини, тож вибирати немає з чого.',
      };
    }
    const { level, table, under, shore } = floodAt(relief, stepOf(relief, step).weight);
    const least = shore[0].weight;
    const lowest = shore.filter(({ weight }) => weight === least).map(({ vertex }) => vertex);
    const settled = under.map(({ vertex }) => vertex);
    return {
      prompt: rich`Вода стоїть на рівні ${level}. Яку вершину вона затопить наступною?`,
      hint: rich`Які вершини стоять на березі? Які числа в їхніх дужках?`,
      worked: rich`Найнижче на березі — ${named(lowest)} з вагою ${least}.`,
      heights: withoutStars(table),
      water: level,
      marks: { settled },
      form: vertexForm(relief.graph),
      right: lowest[0],
      judge: judgeVertex(lowest, (given) => [
        [
          'not-lowest',
          settled.includes(given),
          rich`Вона вже під водою. Які вершини ще стоять на березі?`,
        ],
        [
          'not-lowest',
          shore.some(({ vertex }) => vertex === given),
          rich`Вона на березі, але не найнижча. Яке число в дужках найменше серед сухих вершин?`,
        ],
        [
          'not-lowest',
          true,
          rich`Вона ще не на березі: жоден її сусід не під водою. До яких вершин вода вже тече?`,
        ],
      ]),
    };
  },
});
