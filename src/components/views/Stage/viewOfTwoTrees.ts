import { finalTable, withoutStars } from '../../../algorithm';
import { roadKey } from '../../../networks/network';
import type { Setup } from '../../../networks/setup';
import { twoTrees } from '../../../networks/twoTrees';
import { tellTwoTrees } from '../../../text/lessons/trees';
import type { View } from './view';

/** The shortest connecting network. Unless `quiet`, it is compared with the tree of routes. */
export function viewOfTwoTrees(setup: Setup, quiet = false): View {
  const { routes, spanning } = twoTrees(setup);
  const shared = new Set(spanning.edges.map(roadKey));
  const own = quiet ? [] : routes.edges.filter((edge) => !shared.has(roadKey(edge)));
  const marks = { rivals: own.map(({ from, to }) => [from, to]) };
  return {
    caption: 'Два дерева',
    graph: { table: withoutStars(finalTable(spanning.relief)), finished: true, marks },
    legend: { final: 'кістякове дерево', ...(own.length > 0 && { rival: 'лише в дереві шляхів' }) },
    words: quiet ? [] : [tellTwoTrees(routes, spanning)],
  };
}
