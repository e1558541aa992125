// The transfers on the route that is shortest by the network's own weights, whatever the switch says.
import { routeTo, transfersOf, verticesOf } from '../../algorithm';
import { reliefOf } from '../../networks/setup';
import { tellStops } from '../../text/lessons/routes';
import { counted, TRANSFERS } from '../../text/plural';
import { rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { endOf, NO_SUCH_ROUTE, routeNear, ToVertex } from '../asking/options';
import { named } from '../asking/phrases';
import { question } from '../asking/question';
import { readWhole } from '../asking/typed';

export const transfers = question<number>()({
  options: ToVertex,
  nearest: ({ setup }, { to }) => ({
    to: endOf(routeNear(reliefOf({ ...setup, unit: false }), to)),
  }),
  about: 'shape',
  rule: rich`Перевантажують у кожній проміжній вершині. Перша й остання вершини шляху — не проміжні.`,
  mistakes: {
    'edges-for-transfers': { name: rich`ребра замість перевантажень` },
    'ends-for-transfers': { name: rich`перевантаження на кінцях шляху` },
  },
  pose({ setup }, { to }) {
    const route = routeTo(reliefOf({ ...setup, unit: false }), to);
    if (!route) return NO_SUCH_ROUTE;
    const stops = verticesOf(route);
    const right = transfersOf(route);
    return {
      prompt: rich`Скільки разів посилку перевантажать на шляху ${tellStops(route)}?`,
      label: rich`Перевантажень`,
      hint: rich`У яких вершинах посилка зупиняється дорогою?`,
      worked: rich`Між кінцями шляху — ${named(stops.slice(1, -1))}, тож буде ${strong(counted(right, TRANSFERS))}.`,
      marks: { route: stops },
      form: numberForm(readWhole),
      right,
      judge: judgeNumber(right, (given) => [
        [
          'edges-for-transfers',
          given === stops.length - 1,
          rich`Ви порахували ребра цього шляху. А де саме пошту перевантажують?`,
        ],
        [
          'ends-for-transfers',
          given === stops.length,
          rich`Ви порахували всі вершини шляху. Чи всі вони проміжні?`,
        ],
      ]),
    };
  },
});
