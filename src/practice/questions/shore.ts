// Where a way round to a step's vertex first leaves the checked vertices.
import {
  crossingOf,
  routeTo,
  stepOf,
  tableAfter,
  verticesOf,
  type Relief,
  type Route,
} from '../../algorithm';
import { tellStops } from '../../text/lessons/routes';
import { rich, strong } from '../../text/rich';
import { judgeVertex } from '../asking/claims';
import { vertexForm } from '../asking/forms';
import { AtStep, endOf, NO_SUCH_ROUTE, stepsFrom } from '../asking/options';
import { question } from '../asking/question';
import { bestRival } from '../solving/rivals';

interface WayRound {
  readonly step: number;
  readonly route: Route;
  readonly ashore: string;
}

function wayRound(relief: Relief, step: number): WayRound | null {
  const own = step <= relief.stepCount && routeTo(relief, stepOf(relief, step).vertex);
  const route = own && bestRival(relief.graph, verticesOf(own));
  const crossing = route && crossingOf(relief, step, route);
  return crossing ? { step, route, ashore: crossing.stop.vertex } : null;
}

export const shore = question<string>()({
  options: AtStep,
  nearest({ relief }, options) {
    const ways = stepsFrom(relief, options.step).flatMap((step) => wayRound(relief, step) ?? []);
    const { step } =
      ways.find(({ route, ashore }) => endOf(route) !== ashore) ?? ways.at(0) ?? options;
    return { step };
  },
  rule: rich`Шлях виходить на берег у першій своїй вершині, що не має позначки *.`,
  mistakes: { 'not-ashore': { name: rich`не та вершина виходу на берег` } },
  pose({ relief }, { step }) {
    const way = wayRound(relief, step);
    if (!way) return NO_SUCH_ROUTE;
    const { route, ashore } = way;
    const stops = verticesOf(route);
    return {
      prompt: rich`У якій вершині шлях ${tellStops(route)} виходить на берег?`,
      hint: rich`Ідіть шляхом від початку. Які його вершини мають позначку *?`,
      worked: rich`Перша вершина шляху без позначки * — ${strong(ashore)}.`,
      heights: tableAfter(relief, step - 1),
      water: stepOf(relief, step).weight,
      marks: { route: stops },
      form: vertexForm(relief.graph),
      right: ashore,
      judge: judgeVertex([ashore], (given) => [
        [
          'not-ashore',
          !stops.includes(given),
          rich`Вона не лежить на виділеному шляху. Через які вершини він проходить?`,
        ],
        [
          'not-ashore',
          stops.indexOf(given) < stops.indexOf(ashore),
          rich`Вона вже має позначку *. Де на шляху вперше трапляється вершина без позначки?`,
        ],
        [
          'not-ashore',
          true,
          rich`Шлях вийшов на берег раніше. Яка його вершина перша без позначки *?`,
        ],
      ]),
    };
  },
});
