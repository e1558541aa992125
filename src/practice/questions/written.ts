// A route as the book writes it, with a weight in brackets after each vertex.
import { finalTable, routeTo } from '../../algorithm';
import { formatRoute } from '../../text/notation';
import { asVertex, P, rich, strong } from '../../text/rich';
import { namesIn, stopsIn, type Form } from '../asking/forms';
import { nearestEnd, NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { question } from '../asking/question';
import type { WrittenStop } from '../asking/typed';
import { objectToEqual, route, routeMistakes } from './route';

export const written = question<readonly WrittenStop[]>()({
  options: ToVertex,
  nearest: nearestEnd,
  rule: rich`Вершини пишуть у порядку руху пошти. У дужках біля кожної ставлять її вагу зі стовпця ${P('i')}.`,
  mistakes: route.mistakes,
  pose({ relief }, { to }) {
    const { graph, source } = relief;
    const right = routeTo(relief, to);
    if (!right) return NO_SUCH_ROUTE;
    const text = formatRoute(right, true);
    const form: Form<readonly WrittenStop[]> = {
      name: 'brackets',
      inHand: 'route',
      read(reading) {
        const stops = stopsIn(reading, graph);
        const bare = stops.find(({ distance }) => distance === null);
        if (bare) reading.refuse('route', `Після вершини ${bare.vertex} бракує її ваги в дужках.`);
        return stops;
      },
      write: () => ({ route: text }),
      brief: () => text,
    };
    return {
      prompt: rich`Запишіть шлях до ${asVertex(to)} від початку, з вагами в дужках.`,
      hint: rich`З якої вершини вирушає пошта? Яка вага стоїть у її рядку?`,
      worked: rich`Шлях записують так: ${strong(text)}.`,
      table: finalTable(relief),
      marks: { centres: [source], targets: [to] },
      form,
      right: right.stops,
      judge: (stops) => routeMistakes(graph, right, { stops, length: right.length }),
      objection: (stops) => objectToEqual(graph, right, namesIn(stops)),
    };
  },
});
