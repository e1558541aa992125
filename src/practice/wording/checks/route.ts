import { verticesOf, type Route } from '../../../algorithm';
import { B, P, rich, strong, type Rich } from '../../../text/rich';
import { hints, unbroken, type Texts } from './texts';

export const ROUTE_TEXTS = {
  predecessor: (vertex: string, right: string): Texts => ({
    prompt: rich`Прочитайте рядок ${vertex}. З якої вершини пошта прибуває до вершини ${vertex}?`,
    hints: hints(
      rich`Що записано в рядку ${vertex} у стовпці ${B('k')}?`,
      rich`У стовпці ${B('k')} стоїть вершина, від якої одержано вагу: це попередня зупинка на шляху.`,
    ),
    worked: rich`У рядку ${vertex} стоїть ${B('k')} = ${strong(right)}: це остання зупинка перед вершиною ${vertex}.`,
  }),

  back(route: Route): Texts {
    const stops = verticesOf(route).reverse();
    return {
      prompt: rich`Пройдіть за стовпцем ${B('k')} назад: від вершини ${stops[0]} до початкової.`,
      hints: hints(
        rich`Почніть із вершини ${stops[0]}. До якого рядка веде її ${B('k')}?`,
        rich`Після кожної вершини беруть ту, що стоїть у її рядку у стовпці ${B('k')}, доки не дійдуть до початкової.`,
      ),
      worked: rich`Вершини знаходимо так: ${strong(unbroken(stops))}. Пошта їде навпаки: ${unbroken(verticesOf(route))}.`,
    };
  },

  distance(route: Route): Texts {
    const stops = verticesOf(route);
    const end = stops[stops.length - 1];
    return {
      prompt: rich`Знайдіть у таблиці протяжність шляху ${unbroken(stops)}.`,
      label: rich`Протяжність`,
      hints: hints(
        rich`Що означає вага вершини ${end}?`,
        rich`Вага вершини вже дорівнює протяжності всього шляху до неї.`,
      ),
      worked: rich`Це вага кінцевої вершини: ${P(end)} = ${strong(route.length)}. Додавати нічого не треба.`,
    };
  },

  route: (end: string): Rich =>
    rich`Прочитайте з таблиці шлях до вершини ${end} та його протяжність.`,
};
