import { hierarchy, tree } from 'd3';
import { routeTree, finalTable, treeEdges, type Branch, type Relief } from '../../algorithm';
import { between, enclose, rectOf, snap, type Box } from './geometry';
import { hasLongNames } from '../names';
import type { Network, Point } from '../network';

/** Places a tree inside the frame, with its root on the left and a column for each edge further. */
function layOutTree(root: Branch, frame: Box): Map<string, Point> {
  const { x, y, width, height } = rectOf(frame);
  const laid = tree<Branch>()
    .size([height, width])
    .separation(() => 1)(hierarchy(root));
  return new Map(
    laid.descendants().map((node) => [node.data.vertex, { x: x + node.y, y: y + node.x }]),
  );
}

/** The tree's edges alone, with the vertices at a share of the way to their columns. */
export function unfolded({ places, edges }: Network, relief: Relief, share: number): Network {
  const frame = enclose(
    places.map((place) => ({ ...place, height: 50 })),
    0,
  );
  const goals = layOutTree(routeTree(relief), frame);
  return {
    places: places.map((place) => ({
      ...place,
      ...snap(between(place, goals.get(place.name) ?? place, share)),
    })),
    edges: treeEdges(relief).map((at) => edges[at]),
  };
}

/** A larger tree is easier to follow where its vertices stand in the network. */
const TIDY = { depth: 5, leaves: 8 };

/** The routes alone, as a network of one-way roads away from the source. */
export function treeNetwork({ places, edges }: Network, relief: Relief): Network {
  const root = routeTree(relief);
  const parents = new Map(
    finalTable(relief).map(({ vertex, predecessor }) => [vertex, predecessor]),
  );
  const roads = treeEdges(relief).map((at) => {
    const { from, to, weight } = edges[at];
    return parents.get(to) === from
      ? { from, to, weight, oneWay: true }
      : { from: to, to: from, weight, oneWay: true };
  });

  const shape = hierarchy(root);
  const leaves = shape.leaves().length;
  const own = places.filter(({ name }) => root.served.includes(name));
  if (shape.height > TIDY.depth || leaves > TIDY.leaves) return { places: own, edges: roads };
  const column = hasLongNames(root.served) ? 150 : 110;
  const points = layOutTree(root, {
    x: 0,
    y: 0,
    width: column * shape.height,
    height: 60 * leaves,
  });
  return { places: own.map((place) => ({ ...place, ...points.get(place.name) })), edges: roads };
}
