// A route's vertices in the order in which Fig. 2.6 finds them: from its end.
import { finalTable, routeTo, verticesOf } from '../../algorithm';
import { asVertex, B, rich, strong } from '../../text/rich';
import { mistakeAt } from '../asking/claims';
import { namesIn, stopsIn, type Form } from '../asking/forms';
import { routeBlock } from '../asking/lessonLinks';
import { nearestEnd, NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { unbroken } from '../asking/phrases';
import { question } from '../asking/question';
import { asShortAs, objectToEqual, partingRow, route } from './route';

export const back = question<string[]>()({
  options: ToVertex,
  nearest: nearestEnd,
  rule: rich`Після кожної вершини беруть ту, що стоїть у її рядку у стовпці ${B('k')}, доки не дійдуть до початкової.`,
  lesson: routeBlock(2),
  mistakes: {
    'wrong-first-stop': { name: rich`таблицю прочитано не з кінця шляху` },
    'wrong-last-stop': { name: rich`шлях не дочитано до початкової вершини` },
    'off-table': route.mistakes['off-table'],
  },
  pose({ relief }, { to }) {
    const { graph, source } = relief;
    const tabled = routeTo(relief, to);
    if (!tabled) return NO_SUCH_ROUTE;
    const right = verticesOf(tabled);
    /** Its answer is the stops from the start, as the mail goes. */
    const form: Form<string[]> = {
      name: 'trail',
      firstField: 'route',
      read: (reading) => namesIn(stopsIn(reading, graph)).reverse(),
      write: (stops) => ({ route: stops.toReversed().join(' – ') }),
      brief: (stops) => stops.toReversed().join(', '),
    };
    return {
      prompt: rich`Пройдіть за стовпцем ${B('k')} назад: від вершини ${asVertex(to)} до початкової.`,
      hint: rich`Почніть із вершини ${to}. До якого рядка веде її ${B('k')}?`,
      worked: rich`Вершини знаходимо так: ${strong(unbroken(right.toReversed()))}. Пошта їде у зворотному порядку: ${unbroken(right)}.`,
      table: finalTable(relief),
      marks: { centres: [source], targets: [to] },
      form,
      right,
      objection: (given) => objectToEqual(graph, tabled, given),
      judge(given) {
        if (asShortAs(graph, tabled, given)) return [];
        return [
          mistakeAt({ subject: 'Шлях поки що не той', fields: ['route'] }, [
            [
              'wrong-first-stop',
              given.at(-1) !== to,
              rich`Ви почали не з кінцевої вершини. Який рядок читають першим?`,
            ],
            [
              'wrong-last-stop',
              given[0] !== source,
              rich`Ви зупинилися не в початковій вершині. Коли блок 5 завершує роботу?`,
            ],
            [
              'off-table',
              true,
              rich`Після вершини ${partingRow(given, right)} ваш запис розходиться з таблицею. Що стоїть у її рядку у стовпці ${B('k')}?`,
            ],
          ]),
        ];
      },
    };
  },
});
