import { verticesOf, type Route } from '../../../algorithm';
import { formatRoute } from '../../../text/notation';
import { asVertex, B, P, rich, strong, type Rich } from '../../../text/rich';
import { hints, unbroken, type Texts } from './texts';

export const ROUTE_TEXTS = {
  back(route: Route): Texts {
    const stops = verticesOf(route).reverse();
    return {
      prompt: rich`Пройдіть за стовпцем ${B('k')} назад: від вершини ${asVertex(stops[0])} до початкової.`,
      hints: hints(
        rich`Почніть із вершини ${stops[0]}. До якого рядка веде її ${B('k')}?`,
        rich`Після кожної вершини беруть ту, що стоїть у її рядку у стовпці ${B('k')}, доки не дійдуть до початкової.`,
      ),
      worked: rich`Вершини знаходимо так: ${strong(unbroken(stops))}. Пошта їде у зворотному порядку: ${unbroken(verticesOf(route))}.`,
    };
  },

  written: (route: Route): Texts => ({
    prompt: rich`Запишіть шлях до ${asVertex(route.stops[route.stops.length - 1].vertex)} від початку, з вагами в дужках.`,
    hints: hints(
      rich`З якої вершини вирушає пошта? Яка вага стоїть у її рядку?`,
      rich`Вершини пишуть у порядку руху пошти. У дужках біля кожної ставлять її вагу зі стовпця ${P('i')}.`,
    ),
    worked: rich`Шлях записують так: ${strong(formatRoute(route, true))}.`,
  }),
  noBrackets: (vertex: string): string => `Після вершини ${vertex} бракує її ваги в дужках.`,

  route: (end: string): Rich =>
    rich`Прочитайте з таблиці шлях до вершини ${asVertex(end)} та його протяжність.`,
};
