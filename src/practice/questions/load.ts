// How many vertices get their mail along the tree's edge into a vertex.
import { finalTable, limbsOf, measureRoute, routeTree, withoutStars } from '../../algorithm';
import { listed } from '../../text/plural';
import { asVertex, rich, strong } from '../../text/rich';
import { judgeNumber } from '../asking/claims';
import { numberForm } from '../asking/forms';
import { NO_SUCH_ROUTE, ToVertex } from '../asking/options';
import { question } from '../asking/question';
import { readWhole } from '../asking/typed';

export const load = question<number>()({
  options: ToVertex,
  /** In place of the root or a leaf, the end of the busiest edge. */
  nearest({ relief }, { to }) {
    const limbs = limbsOf(routeTree(relief)).sort((a, b) => b.served.length - a.served.length);
    const limb = limbs.find(({ vertex, children }) => vertex === to && children.length > 0);
    return { to: (limb ?? limbs[0]).vertex };
  },
  rule: rich`Рахують вершину, до якої веде ребро, і всі вершини дерева за нею.`,
  mistakes: {
    'load-without-end': { name: rich`не враховано вершину, до якої веде ребро` },
    'load-as-weight': { name: rich`вага ребра замість кількості вершин` },
  },
  pose({ relief }, { to }) {
    const limb = limbsOf(routeTree(relief)).find(({ vertex }) => vertex === to);
    if (!limb) return NO_SUCH_ROUTE;
    const { parent, served } = limb;
    return {
      prompt: rich`Дерево намальовано синім. До скількох вершин їде пошта ребром ${asVertex(parent)}\u2060–\u2060${asVertex(to)}?`,
      label: rich`Вершин`,
      hint: rich`Куди можна дістатися синіми ребрами, проїхавши виділене?`,
      worked: rich`Цим ребром їде пошта до ${served.length === 1 ? 'вершини' : 'вершин'} ${strong(listed(served))}. Усього вершин: ${strong(served.length)}.`,
      heights: withoutStars(finalTable(relief)),
      marks: { settled: relief.graph.vertices, route: [parent, to] },
      form: numberForm(readWhole),
      right: served.length,
      judge: judgeNumber(served.length, (given) => [
        [
          'load-without-end',
          given === served.length - 1,
          rich`Цього замало. Чи врахували ви вершину, до якої веде це ребро?`,
        ],
        [
          'load-as-weight',
          given === measureRoute(relief.graph, [parent, to])?.length,
          rich`Це вага ребра. А до скількох вершин ним везуть пошту?`,
        ],
      ]),
    };
  },
});
