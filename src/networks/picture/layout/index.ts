import { forceCollide, forceLink, forceSimulation, median, randomLcg, sort, sum } from 'd3';
import {
  buildRelief,
  createGraph,
  finalTable,
  withUnitWeights,
  type Graph,
} from '../../../algorithm';
import { hasLongNames } from '../../names';
import { cross, cutsBox, distance, type Segment } from '../geometry';
import type { Network, Point } from '../../network';
import { rubberBandPictures } from './rubberBands';
import { untangled, type Link } from './untangle';

const TICKS = 150;
const MOST_VERTICES_TO_UNTANGLE = 20;
const TRIES = 12;
const STRETCHES = [1, 1.2, 1.45];
/** Crossings are counted pair by pair, which is not worth it in a dense graph. */
const MOST_ROADS_TO_ARRANGE = 400;

function roadLength(names: readonly string[]): number {
  return hasLongNames(names) ? 150 : 105;
}

/**
 * A picture for a graph without one. Several seeded starts pull each pair of vertices to their
 * distance in roads; the one with the fewest crossings wins, and a small one is then untangled.
 * The same graph gets the same picture.
 */
export function laidOut(graph: Graph): Network {
  const { vertices, edges } = graph;
  const n = vertices.length;
  // Dense graphs need longer roads, to fit the weights in.
  const length = roadLength(vertices) * Math.max(1, Math.sqrt(edges.length / n / 1.7));
  const networkOf = (points: readonly Point[]): Network => ({
    places: vertices.map((name, at) => ({ name, ...whole(points[at]) })),
    edges,
  });

  const radius = n < 2 ? 0 : length / 2 / Math.sin(Math.PI / n);
  const circle = networkOf(
    vertices.map((_, at) => ({
      x: -radius * Math.cos((2 * Math.PI * at) / n),
      y: -radius * Math.sin((2 * Math.PI * at) / n),
    })),
  );
  if (edges.length === 0 || edges.length > MOST_ROADS_TO_ARRANGE) return circle;

  const hops = hopsBetween(graph);
  const starts = Array.from({ length: n <= 30 ? 16 : 4 }, (_, seed) =>
    networkOf(landscape(spreadOut(hops, length, seed))),
  );
  const ranked = sort([...starts, circle], clutterOf);
  let [best] = ranked;
  if (n > MOST_VERTICES_TO_UNTANGLE || clutterOf(best) === 0) return best;

  const links = linksOf(graph);
  // Euler's bound: with more roads than this, some must cross.
  const tries = links.length <= 3 * n - 6 ? TRIES : 1;
  const pinned = sort(
    rubberBandPictures(n, links, 0.9 * length * Math.sqrt(n)).map(networkOf),
    crossingsOf,
  );
  for (let seed = 0; seed < tries && clutterOf(best) > 0; seed++) {
    const start = (seed % 2 === 1 && pinned.at((seed >> 1) % pinned.length)) || ranked[seed >> 1];
    const points = landscape(untangled(start.places, links, length, seed));
    // A larger picture may be all that it takes to get a vertex off a road.
    const sizes = STRETCHES.map((by) =>
      networkOf(points.map(({ x, y }) => ({ x: x * by, y: y * by }))),
    );
    [best] = sort([best, ...sizes], clutterOf);
  }
  return best;
}

/** Another program's picture at our scale; null if its vertices lie on top of one another. */
export function rescaled({ places, edges }: Network): Network | null {
  const gaps = places.map((a) =>
    Math.min(...places.filter((b) => b !== a).map((b) => distance(a, b))),
  );
  const usual = median(gaps) ?? 0;
  if (gaps.includes(0) || usual === Infinity) return null;
  const scale = (0.9 * roadLength(places.map(({ name }) => name))) / usual;
  const [origin] = places;
  return {
    places: places.map(({ name, x, y }) => ({
      name,
      ...whole({ x: (x - origin.x) * scale, y: (y - origin.y) * scale }),
    })),
    edges,
  };
}

function whole({ x, y }: Point): Point {
  // Adding zero turns −0 into 0.
  return { x: Math.round(x) + 0, y: Math.round(y) + 0 };
}

/** How many roads apart each pair is, whatever their direction; null between islands. */
function hopsBetween({ vertices, edges }: Graph): (number | null)[][] {
  const plain = withUnitWeights(
    createGraph({ vertices, edges: edges.map((edge) => ({ ...edge, oneWay: false })) }),
  );
  return vertices.map((vertex) => {
    const relief = buildRelief(plain, vertex);
    return finalTable(relief).map(({ weight }) => weight);
  });
}

function spreadOut(hops: (number | null)[][], length: number, seed: number): Point[] {
  const random = randomLcg(seed + 1);
  const spread = length * Math.sqrt(hops.length);
  const nodes = hops.map(() => ({ x: random() * spread, y: random() * spread }));
  const apart = Math.max(...hops.flat().map((count) => count ?? 0)) * 0.7 + 1;
  const links = hops.flatMap((row, source) =>
    row.slice(0, source).map((count, target) => ({ source, target, hops: count ?? apart })),
  );
  forceSimulation(nodes)
    .force(
      'pairs',
      forceLink(links)
        .distance((link) => link.hops * length)
        .strength((link) => 1 / link.hops ** 2),
    )
    .force('room', forceCollide(length * 0.38))
    .alphaDecay(0.025)
    .stop()
    .tick(TICKS);
  return nodes;
}

/** Turned so that the picture's long side lies across the screen. */
function landscape(points: readonly Point[]): Point[] {
  const average = (value: (point: Point) => number): number => sum(points, value) / points.length;
  const [cx, cy] = [average(({ x }) => x), average(({ y }) => y)];
  const angle =
    Math.atan2(
      2 * average(({ x, y }) => (x - cx) * (y - cy)),
      average(({ x, y }) => (x - cx) ** 2 - (y - cy) ** 2),
    ) / 2;
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const turned = points.map(({ x, y }) => ({
    x: (x - cx) * cos + (y - cy) * sin,
    y: (y - cy) * cos - (x - cx) * sin,
  }));
  // The first vertex, usually the source, goes on the left.
  return turned[0].x > 0 ? turned.map(({ x, y }) => ({ x: -x, y })) : turned;
}

/** Each joined pair once. */
function linksOf({ vertices, edges }: Graph): Link[] {
  const pairs = edges.map(({ from, to }): Link => {
    const [a, b] = [vertices.indexOf(from), vertices.indexOf(to)];
    return a < b ? [a, b] : [b, a];
  });
  return [...new Map(pairs.map((pair) => [pair.join(), pair])).values()];
}

function linesOf({ places, edges }: Network): Segment[] {
  const at = new Map(places.map((place) => [place.name, place]));
  return edges.map(({ from, to }) => [at.get(from) ?? places[0], at.get(to) ?? places[0]]);
}

function crossingsOf(network: Network): number {
  const lines = linesOf(network);
  return sum(lines, (line, at) => lines.slice(0, at).filter((other) => cross(line, other)).length);
}

/** Crossings, plus a heavier count of roads that run through some other vertex. */
function clutterOf(network: Network): number {
  const hits = linesOf(network).flatMap((line) =>
    network.places.filter(
      (place) => !line.includes(place) && cutsBox(line, { ...place, width: 44, height: 44 }),
    ),
  );
  return crossingsOf(network) + 4 * hits.length;
}
