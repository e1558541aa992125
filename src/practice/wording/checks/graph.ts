import { transfersOf, verticesOf, type Edge, type Height, type Route } from '../../../algorithm';
import { edgeName } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { counted, TRANSFERS } from '../../../text/plural';
import { rich, strong } from '../../../text/rich';
import { legsOf } from '../insightText';
import { PROMPTS } from '../tasks';
import { hints, named, ofNamed, unbroken, type Texts } from './texts';

const total = (route: Route): Texts['worked'] =>
  route.stops.length > 2
    ? rich`${legsOf(route)} = ${strong(route.length)}`
    : [strong(route.length)];

export const GRAPH_TEXTS = {
  neighbours: (vertex: string, right: readonly string[]): Texts => ({
    prompt: rich`Позначте всіх сусідів вершини ${vertex}.`,
    hints: hints(
      rich`Скільки ребер виходить із вершини ${vertex}? Куди веде кожне?`,
      rich`Сусідні вершини з’єднані одним ребром. Його вага значення не має.`,
    ),
    worked: rich`Ребра з вершини ${vertex} ведуть до ${ofNamed(right)}.`,
  }),

  length: (route: Route): Texts => ({
    prompt: rich`Яка протяжність шляху ${unbroken(verticesOf(route))}?`,
    label: rich`Протяжність`,
    hints: hints(
      rich`З яких ребер складається виділений шлях? Які числа стоять на них?`,
      rich`Протяжність шляху — це сума ваг усіх його ребер.`,
    ),
    worked: rich`Додаємо ваги ребер: ${total(route)}.`,
  }),

  transfers: (route: Route): Texts => ({
    prompt: rich`Скільки разів посилку перевантажать на шляху ${unbroken(verticesOf(route))}?`,
    label: rich`Перевантажень`,
    hints: hints(
      rich`У яких вершинах посилка зупиняється дорогою?`,
      rich`Перевантажують у кожній проміжній вершині. Перша й остання вершини шляху — не проміжні.`,
    ),
    worked: rich`Між кінцями шляху — ${named(verticesOf(route).slice(1, -1))}, тож буде ${strong(counted(transfersOf(route), TRANSFERS))}.`,
  }),

  changed: (edge: Edge): string =>
    `Вага ребра ${edgeName(edge)} тепер ${formatNumber(edge.weight)}. `,

  shortest(route: Route, lead: string): Texts {
    const stops = verticesOf(route);
    return {
      prompt: rich`${lead}Знайдіть найкоротший шлях від вершини ${stops[0]} до вершини ${stops[stops.length - 1]} та його протяжність.`,
      hints: hints(
        rich`Якими шляхами туди можна дістатися? Порахуйте протяжність кожного.`,
        rich`Порівнюють суми ваг цілих шляхів. Найлегше перше ребро ще не дає найкоротшого шляху.`,
      ),
      worked: rich`Шлях ${strong(unbroken(stops))} має протяжність ${total(route)}, а коротшого немає.`,
    };
  },

  repair: (
    route: Route,
    rival: Route,
    edge: Edge,
    example: number,
  ): Pick<Texts, 'prompt' | 'worked'> => ({
    prompt: PROMPTS.weight(verticesOf(route)),
    worked: rich`До зміни цей шлях мав протяжність ${route.length}, а найкоротший з інших — ${rival.length}. Годиться, наприклад, вага ${strong(example)} для ребра ${strong(edgeName(edge))}.`,
  }),

  flood: (level: number, lowest: readonly Height[]): Texts => ({
    prompt: rich`Вода стоїть на рівні ${level}. Яку вершину вона затопить наступною?`,
    hints: hints(
      rich`Які вершини стоять на березі? Які числа в їхніх дужках?`,
      rich`Вода піднімається рівномірно, тож першою затоплює найнижчу вершину берега.`,
    ),
    worked: rich`Найнижче на березі — ${named(lowest.map(({ vertex }) => vertex))}: вага ${lowest[0].weight}.`,
  }),
};
