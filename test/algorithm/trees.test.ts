import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  allRoutes,
  buildRelief,
  createGraph,
  limbsOf,
  routeTo,
  routeTree,
  spanningTree,
  treeEdges,
  verticesOf,
} from '../../src/algorithm';
import { anyNetwork, reliefOf, settings, TYING_WEIGHT } from './anyNetwork';
import { cases } from '../cases';

const networks = anyNetwork(6, 8, TYING_WEIGHT);
const only = ({ vertices, edges }, kept, oneWay?) =>
  createGraph({
    vertices,
    edges: kept.map((at) => ({ ...edges[at], oneWay: oneWay ?? edges[at].oneWay })),
  });

test('an edge of the tree carries the mail of exactly the routes that pass it', () =>
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      const routes = allRoutes(relief).filter(({ route }) => route);
      const branches = limbsOf(routeTree(relief));
      expect(branches).toHaveLength(routes.length);
      expect(branches.map(({ parent }) => parent)).toEqual(
        branches.map(({ vertex }) => verticesOf(routeTo(relief, vertex)).at(-2)),
      );
      for (const { vertex, served } of branches)
        expect(served.toSorted()).toEqual(
          routes.filter(({ route }) => verticesOf(route).includes(vertex)).map((to) => to.vertex),
        );
    }),
    settings,
  ));

test('the tree’s edges alone give the same routes', () =>
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      const kept = treeEdges(relief);
      expect(allRoutes(buildRelief(only(relief.graph, kept), relief.source))).toEqual(
        allRoutes(relief),
      );
      expect(kept).toHaveLength(routeTree(relief).served.length - 1);
    }),
    settings,
  ));

test('no set of edges that joins as much weighs less than the spanning tree', () =>
  fc.assert(
    fc.property(networks, (network) => {
      const relief = reliefOf(network);
      const { graph } = relief;
      const all = [...graph.edges.keys()];
      const total = (kept) => kept.reduce((sum, at) => sum + graph.edges[at].weight * 10, 0);
      const joined = (kept) => {
        const part = only(graph, kept, false);
        return graph.vertices
          .map((from) => routeTree(buildRelief(part, from)).served.length)
          .join();
      };
      const tree = spanningTree(graph, treeEdges(relief));
      expect(joined(tree)).toBe(joined(all));
      const subsets = all.reduce((sets, at) => [...sets, ...sets.map((set) => [...set, at])], [[]]);
      const lighter = subsets.filter((set) => total(set) < total(tree) - 0.5);
      expect(lighter.map(joined)).not.toContain(joined(all));
    }),
    { ...settings, numRuns: cases(100) },
  ));

test('of equally light trees, the preferred one is given', () => {
  const ring = ['12', '23', '31'].map(([from, to]) => ({ from, to, weight: 1 }));
  expect(spanningTree(createGraph({ edges: ring }), [2, 1]).toSorted()).toEqual([1, 2]);
});
