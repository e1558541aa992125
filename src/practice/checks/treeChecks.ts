// The tree that the B_k column describes, and routes that tie.
import {
  allRoutes,
  finalTable,
  limbsOf,
  listRoutes,
  measureRoute,
  routeTree,
  treeEdges,
} from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { edgeName } from '../../text/notation';
import { NOTHING } from '../wording/checks/nothing';
import { TREE_TEXTS as TEXTS } from '../wording/checks/tree';
import { checkOf, type Posed } from './check';
import { askMarks, askNumber } from './questions';

export function tree(setup: Setup): Posed {
  const relief = reliefOf(setup);
  const all = setup.network.edges.map(edgeName);
  const right = treeEdges(relief)
    .sort((a, b) => a - b)
    .map((at) => all[at]);
  return checkOf(setup, {
    ...askMarks({ of: 'edge', all, right, extra: () => 'spare-edge', missed: 'missed-edge' }),
    ...TEXTS.tree(right),
    table: finalTable(relief),
    marks: { centres: [setup.source] },
  });
}

export function leaves(setup: Setup): Posed {
  const relief = reliefOf(setup);
  const ends = limbsOf(routeTree(relief)).filter(({ children }) => children.length === 0);
  const all = relief.graph.vertices;
  const right = all.filter((name) => ends.some(({ vertex }) => vertex === name));
  return checkOf(setup, {
    ...askMarks({ of: 'vertex', all, right, extra: () => 'not-a-leaf', missed: 'missed-leaf' }),
    ...TEXTS.leaves(right),
    table: finalTable(relief),
    marks: { centres: [setup.source] },
  });
}

/** The edge into the vertex; if that is the root or a leaf, the busiest edge. */
export function load(setup: Setup, { to }: { readonly to: string }): Posed {
  const relief = reliefOf(setup);
  const heights = finalTable(relief).map((row) => ({ ...row, checked: false }));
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

/** The vertex with the most shortest routes. Where no routes tie, unit weights make some. */
export function count(page: Setup): Posed {
  for (const setup of [page, { ...page, unit: true }]) {
    const relief = reliefOf(setup);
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
