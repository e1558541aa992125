// A route as the book writes it: with each vertex's weight in brackets, or `bare` as in table 2.19.
import * as v from 'valibot';
import { finalTable, routeTo, type Route } from '../../algorithm';
import { formatRoute } from '../../text/notation';
import { asVertex, P, rich, strong } from '../../text/rich';
import { namesIn, stopsIn, type Form } from '../asking/forms';
import { nearestEnd, NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { question } from '../asking/question';
import type { Mistake } from '../asking/turn';
import type { WrittenStop } from '../asking/typed';
import { ownRoute } from '../solving/tables';
import { objectToEqual, route, routeMistakes, type RouteKind } from './route';

export const written = question<readonly WrittenStop[]>()({
  options: v.strictObject({ ...ToVertex.entries, bare: v.optional(v.boolean()) }),
  nearest: nearestEnd,
  rule: rich`Вершини пишуть у порядку руху пошти. У дужках біля кожної ставлять її вагу зі стовпця ${P('i')}.`,
  mistakes: route.mistakes,
  pose({ relief, own }, { to, bare }) {
    const { graph, source } = relief;
    const table = own?.table ?? finalTable(relief);
    const shortest = routeTo(relief, to);
    if (!shortest) return NO_SUCH_ROUTE;
    const tabled = ownRoute(table, source, to);
    const right = tabled ?? shortest;
    const text = formatRoute(right, !bare);
    const form: Form<readonly WrittenStop[]> = {
      name: bare ? 'trail' : 'brackets',
      firstField: 'route',
      read(reading) {
        const stops = stopsIn(reading, graph);
        const lacking = !bare && stops.find(({ distance }) => distance === null);
        if (lacking) {
          reading.refuse('route', `Після вершини ${lacking.vertex} бракує її ваги в дужках.`);
        }
        return stops;
      },
      write: () => ({ route: text }),
      brief: () => text,
    };
    const mistakesBy = (due: Route, stops: readonly WrittenStop[]): Mistake<RouteKind>[] =>
      routeMistakes(graph, due, { stops, length: due.length });
    const how = tabled
      ? rich`Запишіть шлях до вершини ${strong(to)} від початку.`
      : rich`Ваша таблиця не дає шляху до вершини ${strong(to)}: знайдіть його на рисунку.`;
    const asked = rich`${how} Вибирайте вершини по черзі`;
    const words = bare
      ? {
          prompt: rich`${asked}. За одиничних ваг дужок не пишуть.`,
          hint: rich`З якої вершини вирушає пошта?`,
        }
      : {
          prompt: rich`${asked} й після кожної набирайте число, що стоїть у дужках.`,
          shortPrompt: rich`Запишіть шлях до ${asVertex(to)} від початку, з вагами в дужках.`,
          hint: rich`З якої вершини вирушає пошта? Яка вага стоїть у її рядку?`,
        };
    return {
      ...words,
      title: `Шлях до вершини ${to}`,
      worked: rich`Шлях записують так: ${strong(text)}.`,
      table,
      marks: { centres: [source], targets: [to] },
      form,
      right: right.stops,
      // A true route is no mistake, even where the student's own table gives another.
      judge: (stops) => (mistakesBy(shortest, stops).length === 0 ? [] : mistakesBy(right, stops)),
      objection: own ? undefined : (stops) => objectToEqual(graph, right, namesIn(stops)),
    };
  },
});
