// How many shortest routes lead to the vertex that has the most.
import * as v from 'valibot';
import { allRoutes, finalTable, listRoutes, type Relief } from '../../algorithm';
import { reliefOf } from '../../networks/setup';
import { asVertex, rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { joined } from '../asking/phrases';
import { question } from '../asking/question';
import { readWhole } from '../asking/typed';

const MOST_ROUTES_TO_LIST = 4;

/** None where no routes tie, or where an edge weighs zero: the lesson's rule of counting fails there. */
function mostTied(relief: Relief): string[][] {
  if (relief.graph.edges.some(({ weight }) => weight === 0)) return [];
  const [routes] = allRoutes(relief)
    .map(({ vertex }) => listRoutes(relief, vertex))
    .sort((a, b) => b.length - a.length);
  return routes.length > 1 ? routes : [];
}

export const count = question<number>()({
  /** `unit` asks it on unit weights, whatever the switch says. */
  options: v.strictObject({ unit: v.optional(v.boolean()) }),
  nearest: ({ relief }, options) => (mostTied(relief).length > 0 ? options : { unit: true }),
  about: 'shape',
  rule: rich`Знайдіть сусідів, через яких до вершини їхати найближче. Додайте кількості шляхів до них.`,
  mistakes: {
    'one-route': { name: rich`враховано лише шлях із таблиці` },
    'counted-last-edges': { name: rich`пораховано останні ребра замість шляхів` },
  },
  pose(run, { unit = run.setup.unit }) {
    const setup = { ...run.setup, unit };
    const relief = reliefOf(setup);
    const routes = mostTied(relief);
    const to = routes.at(0)?.at(-1);
    if (!to) return { nothing: 'У цій мережі до кожної вершини веде лише один найкоротший шлях.' };
    const some = routes.slice(0, MOST_ROUTES_TO_LIST).map(joined).join('; ');
    return {
      prompt: rich`${unit ? 'Усі ваги = 1. ' : ''}Скільки найкоротших шляхів веде від вершини ${asVertex(setup.source)} до вершини ${asVertex(to)}?`,
      label: rich`Шляхів`,
      hint: rich`Через яких сусідів до вершини ${to} їхати найближче? Скільки шляхів веде до кожного з них?`,
      worked: rich`Їх ${strong(routes.length)}: ${some}${routes.length > MOST_ROUTES_TO_LIST ? ' тощо' : ''}.`,
      setup,
      heights: finalTable(relief).map((row) => ({ ...row, checked: false, predecessor: null })),
      marks: { settled: [setup.source], targets: [to] },
      form: numberForm(readWhole),
      right: routes.length,
      judge: judgeNumber(routes.length, (given) => [
        [
          'one-route',
          given === 1,
          rich`Стільки шляхів зберігає таблиця. Чи немає інших такої самої протяжності?`,
        ],
        [
          'counted-last-edges',
          given === new Set(routes.map((stops) => stops.at(-2))).size,
          rich`Стількома ребрами ці шляхи входять у вершину. А скільки шляхів проходить кожним із цих ребер?`,
        ],
      ]),
    };
  },
});
