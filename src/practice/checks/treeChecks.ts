// The tree that the B_k column describes, and routes that tie.
import {
  allRoutes,
  finalTable,
  limbsOf,
  listRoutes,
  measureRoute,
  routeTree,
  treeEdges,
  withoutStars,
} from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { edgeName } from '../../text/notation';
import { NOTHING } from '../wording/checks/nothing';
import { TREE_TEXTS as TEXTS } from '../wording/checks/tree';
import { checkOf, type Posed } from './check';
import { askEdges, askNumber } from './questions';

export function tree(setup: Setup): Posed {
  const relief = reliefOf(setup);
  const all = setup.network.edges.map(edgeName);
  const right = treeEdges(relief)
    .sort((a, b) => a - b)
    .map((at) => all[at]);
  return checkOf(setup, {
    ...askEdges(all, right),
    ...TEXTS.tree(right),
    table: finalTable(relief),
  });
}

/** The edge into the vertex; if that is the root or a leaf, the busiest edge. */
export function load(setup: Setup, { to }: { readonly to: string }): Posed {
  const relief = reliefOf(setup);
  const heights = withoutStars(finalTable(relief));
  const branches = limbsOf(routeTree(relief)).sort((a, b) => b.served.length - a.served.length);
  const { vertex, served, parent } =
    branches.find((each) => each.vertex === to && each.children.length > 0) ?? branches[0];
  return checkOf(setup, {
    ...askNumber(served.length, (given) => ({
      'load-without-end': given === served.length - 1,
      'load-as-weight': given === measureRoute(relief.graph, [parent, vertex])?.length,
    })),
    ...TEXTS.load(parent, vertex, served),
    heights,
    marks: { settled: relief.graph.vertices, route: [parent, vertex] },
  });
}

/**
 * The vertex with the most shortest routes. Unit weights stand in where no routes tie, and where an
 * edge weighs zero: the lesson's rule of counting fails there.
 */
export function count(page: Setup): Posed {
  for (const setup of [page, { ...page, unit: true }]) {
    const relief = reliefOf(setup);
    if (relief.graph.edges.some(({ weight }) => weight === 0)) continue;
    const [{ vertex, routes }] = allRoutes(relief)
      .map((each) => ({ ...each, routes: listRoutes(relief, each.vertex) }))
      .sort((a, b) => b.routes.length - a.routes.length);
    if (routes.length < 2) continue;
    const lastEdges = new Set(routes.map((stops) => stops.at(-2))).size;
    return checkOf(setup, {
      ...askNumber(routes.length, (given) => ({
        'one-route': given === 1,
        'counted-last-edges': given === lastEdges,
      })),
      ...TEXTS.count(setup, vertex, routes),
      heights: finalTable(relief).map((row) => ({ ...row, checked: false, predecessor: null })),
      marks: { settled: [setup.source], targets: [vertex] },
    });
  }
  return NOTHING.noTies;
}
