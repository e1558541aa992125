import type { Route, RouteVisit } from '../algorithm';
import { formatRoute } from './notation';
import { B, letter, P, rich, strong, type Rich } from './rich';

const l = letter('l');
const i = letter('i');

/** Says what a block of Fig. 2.6 does while `route` is being read. */
export function narrateRouteBlock(
  route: Route,
  { block, row, predecessor, last }: RouteVisit,
): Rich {
  const source = route.stops[0].vertex;
  switch (block) {
    case 1:
      return rich`Шлях читаємо з кінця, тож поточною стає кінцева вершина: ${l} = ${strong(row.vertex)}.`;
    case 2:
      return rich`Знаходимо в таблиці рельєфу рядок ${l} = ${strong(row.vertex)}.`;
    case 3:
      return rich`Виписуємо вагу ${P(row.vertex)} = ${strong(row.distance)} і попередню вершину ${B('k')} = ${strong(predecessor)}: саме з неї пошта прибуває до вершини ${row.vertex}.`;
    case 4:
      return rich`Робимо крок назад: тепер поточна вершина — ${l} = ${strong(predecessor)}.`;
    case 5:
      return last
        ? rich`${l} = ${i} = ${source}: ми дійшли до початкової вершини. Шлях готовий: ${strong(formatRoute(route, true))}.`
        : rich`${l} = ${predecessor}, а ${i} = ${source}. До початкової вершини ще не дійшли, тож повертаємося до блоку 2.`;
  }
}
