// What each answer of docs/defence.mdx shows, and the numbers that go with it.
import {
  allSteps,
  crossingOf,
  finalTable,
  lightestUnchecked,
  listRoutes,
  routeRound,
  stepOf,
  tableAfter,
  verticesOf,
} from '../../../algorithm';
import { afterClosure } from '../../../networks/edits/closure';
import { bookSetup } from '../../../networks/ready/book';
import { EXAMPLES } from '../../../networks/ready/examples';
import { reliefOf, type Setup } from '../../../networks/setup';
import { ask } from '../../../practice/asking/question';
import type { Turn } from '../../../practice/asking/turn';
import { negative } from '../../../practice/questions/negative';
import { overflow } from '../../../practice/questions/overflow';
import { tellPoints } from '../../../text/lessons/proof';
import { tellStops } from '../../../text/lessons/routes';
import { tellEquals } from '../../../text/lessons/trees';
import { tellEnding } from '../../../text/narration';
import { asVertex, letter, listedVertices, rich, type Rich } from '../../../text/rich';
import { viewOfStep } from '../../views/Stage/Figure';
import { viewOfRoutes, withRoute, type View } from '../../views/Stage/view';
import { viewOfShore } from '../../views/Stage/viewOfShore';
import { viewOfTwoTrees } from '../../views/Stage/viewOfTwoTrees';

interface Shown {
  readonly setup: Setup;
  readonly view: View;
}

const book = bookSetup(false);
const relief = reliefOf(book);
const run = { setup: book, relief, noWeight: '999' } as const;

const drawn = (graph: View['graph'], words: readonly Rich[], setup = book): Shown => ({
  setup,
  view: { graph, words },
});

function lastStep(setup: Setup): Shown {
  const { stepCount, graph } = reliefOf(setup);
  const left = finalTable(reliefOf(setup)).flatMap((row) => (row.checked ? [] : row.vertex));
  const words = rich`Тут ${letter('n')} = ${graph.vertices.length}, і крок ${stepCount} останній. Вагу мають усі вершини, а без позначки — ${listedVertices(left)}.`;
  return drawn(viewOfStep(setup, stepCount).graph, [words], setup);
}

/** The picture and the solution of a lesson's check. */
function solved({ setup, heights: table, marks, noWeight, worked }: Turn, lead: Rich): Shown {
  return drawn({ network: setup.network, table, marks, noWeight }, [lead, worked]);
}

export const PICTURES = {
  route() {
    const { graph, words = [] } = withRoute(viewOfRoutes(book), '5');
    return drawn(graph, words);
  },
  shore() {
    const step = 6;
    const route = routeRound(relief, step);
    const crossing = route && crossingOf(relief, step, route);
    if (!crossing) throw new Error(`Step ${step} has no way round.`);
    const { lightest, rest } = tellPoints(stepOf(relief, step), route, crossing);
    const { graph } = viewOfShore(book, step, { route: verticesOf(route) });
    const leaves = rich`Перша неперевірена вершина на шляху ${tellStops(route)} — це ${asVertex(crossing.stop.vertex)}.`;
    return drawn(graph, [leaves, lightest, rest]);
  },
  last: () => lastStep(book),
  tie() {
    const step = 3;
    const table = tableAfter(relief, step - 1);
    const targets = lightestUnchecked(table);
    return drawn({ table, marks: { targets } }, [
      rich`На кроці ${step} вершини ${listedVertices(targets)} мають однакову найменшу вагу: ${stepOf(relief, step).weight}.`,
    ]);
  },
  equals() {
    const current = '7';
    const alternatives = listRoutes(reliefOf(EXAMPLES.blocks), current);
    const words = [tellEquals(alternatives, false)];
    return drawn({ marks: { alternatives, current } }, words, EXAMPLES.blocks);
  },
  unit: () => lastStep(bookSetup(true)),
  negative() {
    const edge = { from: '7', to: '3' };
    const lead = rich`Шлях до вершини ${edge.to} через вершину ${edge.from}:`;
    return solved(ask(negative, run, edge), lead);
  },
  overflow() {
    const scale = 150;
    return solved(ask(overflow, run, { scale }), rich`Усі ваги помножено на ${scale}.`);
  },
  pieces() {
    const network = afterClosure(afterClosure(book.network, ['1', '2']), ['5', '8']);
    const setup = { ...book, network };
    const table = finalTable(reliefOf(setup));
    const words = [tellEnding('rest-unreachable', table)];
    return drawn({ table, noWeight: '999' }, words, setup);
  },
  cost() {
    const rows = relief.graph.vertices.length;
    const sums = allSteps(relief).flatMap(({ comparisons }) => comparisons).length;
    const words = [
      rich`Тут ${letter('n')} = ${rows}. Переглянутих рядків: ${relief.stepCount} · ${rows} = ${rows * relief.stepCount}. Обчислених сум: ${sums}.`,
    ];
    return { setup: book, view: { table: { table: finalTable(relief) }, words } };
  },
  trees: () => ({ setup: book, view: viewOfTwoTrees(book) }),
} satisfies Record<string, () => Shown>;
