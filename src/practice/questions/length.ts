// The length of a route that is drawn on the picture.
import * as v from 'valibot';
import { measureRoute } from '../../algorithm';
import { tellStops } from '../../text/lessons/routes';
import { rich } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { NO_SUCH_ROUTE, Stops } from '../asking/options';
import { legsAdded, legsOf } from '../asking/phrases';
import { question } from '../asking/question';
import { readNumber } from '../asking/typed';
import { shortest } from './shortest';

const WRONG_TOTAL = shortest.mistakes['wrong-total'];

export const length = question<number>()({
  options: v.strictObject({ via: Stops }),
  rule: WRONG_TOTAL.rule,
  mistakes: { 'wrong-total': WRONG_TOTAL },
  pose({ relief }, { via }) {
    const stops = via.split(' ');
    const route = measureRoute(relief.graph, stops);
    if (!route) return NO_SUCH_ROUTE;
    const legs = legsOf(route);
    return {
      prompt: rich`Яка протяжність шляху ${tellStops(route)}?`,
      label: rich`Протяжність`,
      hint: rich`З яких ребер складається виділений шлях? Які числа стоять на них?`,
      worked: rich`Додаємо ваги ребер: ${legsAdded(route)}.`,
      marks: { route: stops },
      form: numberForm(readNumber),
      right: route.length,
      judge: judgeNumber(route.length, (given) => [
        [
          'wrong-total',
          given === legs.length,
          rich`Ви порахували ребра цього шляху. А які їхні ваги?`,
        ],
        [
          'wrong-total',
          legs.includes(given),
          rich`Ви взяли вагу лише одного ребра. А скільки ребер у шляху?`,
        ],
      ]),
    };
  },
});
