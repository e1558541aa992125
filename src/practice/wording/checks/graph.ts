import { transfersOf, verticesOf, type Height, type Route } from '../../../algorithm';
import { tellStops } from '../../../text/lessons/routes';
import { counted, TRANSFERS } from '../../../text/plural';
import { asVertex, rich, strong } from '../../../text/rich';
import { legsOf } from '../insightText';
import { hints, named, unbroken, type Texts } from './texts';

const total = (route: Route): Texts['worked'] =>
  route.stops.length > 2
    ? rich`${legsOf(route)} = ${strong(route.length)}`
    : [strong(route.length)];

export const GRAPH_TEXTS = {
  length: (route: Route): Texts => ({
    prompt: rich`Яка протяжність шляху ${tellStops(route)}?`,
    label: rich`Протяжність`,
    hints: hints(
      rich`З яких ребер складається виділений шлях? Які числа стоять на них?`,
      rich`Протяжність шляху — це сума ваг усіх його ребер.`,
    ),
    worked: rich`Додаємо ваги ребер: ${total(route)}.`,
  }),

  transfers: (route: Route): Texts => ({
    prompt: rich`Скільки разів посилку перевантажать на шляху ${tellStops(route)}?`,
    label: rich`Перевантажень`,
    hints: hints(
      rich`У яких вершинах посилка зупиняється дорогою?`,
      rich`Перевантажують у кожній проміжній вершині. Перша й остання вершини шляху — не проміжні.`,
    ),
    worked: rich`Між кінцями шляху — ${named(verticesOf(route).slice(1, -1))}, тож буде ${strong(counted(transfersOf(route), TRANSFERS))}.`,
  }),

  shortest(route: Route): Texts {
    const stops = verticesOf(route);
    return {
      prompt: rich`Знайдіть найкоротший шлях від ${asVertex(stops[0])} до ${asVertex(stops[stops.length - 1])} та його протяжність.`,
      hints: hints(
        rich`Якими шляхами туди можна дістатися? Порахуйте протяжність кожного.`,
        rich`Порівнюють суми ваг цілих шляхів. Найкоротший не завжди починається з найлегшого ребра.`,
      ),
      worked: rich`Шлях ${strong(unbroken(stops))} має протяжність ${total(route)}, а коротшого немає.`,
    };
  },

  flood: (level: number, lowest: readonly Height[]): Texts => ({
    prompt: rich`Вода стоїть на рівні ${level}. Яку вершину вона затопить наступною?`,
    hints: hints(
      rich`Які вершини стоять на березі? Які числа в їхніх дужках?`,
      rich`Вода піднімається рівномірно, тож першою затоплює найнижчу вершину берега.`,
    ),
    worked: rich`Найнижче на березі — ${named(lowest.map(({ vertex }) => vertex))} з вагою ${lowest[0].weight}.`,
  }),
};
