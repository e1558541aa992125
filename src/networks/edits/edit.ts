// The lab's edits. They keep a network free of loops, of parallel roads and of twin names.
import { leadsAlong, type Edge } from '../../algorithm';
import { distance } from '../picture/geometry';
import { cleanName, likenessKey, LONGEST_NAME, nameKey } from '../names';
import type { Network, Place, Point } from '../network';

const GRID = 110;
const NUDGE = 10;

export function placeNamed({ places }: Network, typed: string): Place | undefined {
  return places.find(({ name }) => nameKey(name) === nameKey(cleanName(typed)));
}

/** Why the text cannot name a new vertex, or rename `own`; null if it can. */
export function nameProblem({ places }: Network, typed: string, own?: Place): string | null {
  const name = cleanName(typed);
  if (name === '') return 'Введіть назву або номер вершини.';
  if (name.length > LONGEST_NAME) return `Назва задовга: межа — ${LONGEST_NAME} символів.`;
  const alike = places.find(
    (place) => place !== own && likenessKey(place.name) === likenessKey(name),
  );
  return alike
    ? `Уже є вершина «${alike.name}». Назви мають різнитися не лише регістром, абеткою чи розділовими знаками.`
    : null;
}

export function freeNumber(network: Network): string {
  let number = 1;
  while (placeNamed(network, String(number))) number++;
  return String(number);
}

/** The first spot of a grid over the picture that is clear of every vertex. */
export function freeSpot({ places }: Network): Point {
  const xs = places.map(({ x }) => x);
  const [left, top] =
    places.length > 0
      ? [Math.min(...xs), Math.min(...places.map(({ y }) => y))]
      : [-GRID, -GRID / 2];
  const columns = Math.max(3, Math.round((Math.max(left, ...xs) - left) / GRID) + 1);
  for (let cell = 0; ; cell++) {
    // Odd rows are shifted, so that fewer roads run through a third vertex.
    const row = Math.floor(cell / columns);
    const spot = {
      x: left + (cell % columns) * GRID + ((row % 2) * GRID) / 2,
      y: top + row * GRID,
    };
    if (places.every((place) => distance(place, spot) > GRID * 0.75)) return spot;
  }
}

export function withVertex(network: Network, name: string, { x, y }: Point): Network {
  return { ...network, places: [...network.places, { name, x: Math.round(x), y: Math.round(y) }] };
}

export function withVertexAt(network: Network, name: string, { x, y }: Point): Network {
  const moved = { name, x: Math.round(x), y: Math.round(y) };
  return {
    ...network,
    places: network.places.map((place) => (place.name === name ? moved : place)),
  };
}

export function withVertexNudged(network: Network, name: string, direction: Point): Network {
  const { x = 0, y = 0 } = network.places.find((place) => place.name === name) ?? {};
  return withVertexAt(network, name, { x: x + direction.x * NUDGE, y: y + direction.y * NUDGE });
}

export function withVertexRenamed({ places, edges }: Network, old: string, name: string): Network {
  const renamed = (each: string): string => (each === old ? name : each);
  return {
    places: places.map((place) => ({ ...place, name: renamed(place.name) })),
    edges: edges.map((edge) => ({ ...edge, from: renamed(edge.from), to: renamed(edge.to) })),
  };
}

export function withoutVertex({ places, edges }: Network, name: string): Network {
  return {
    places: places.filter((place) => place.name !== name),
    edges: edges.filter(({ from, to }) => from !== name && to !== name),
  };
}

export function withoutRoad(network: Network, index: number): Network {
  return { ...network, edges: network.edges.toSpliced(index, 1) };
}

/** The index of another road that already goes where this one would; −1 if there is none. */
export function rivalRoad({ edges }: Network, road: Omit<Edge, 'weight'>, own = -1): number {
  return edges.findIndex(
    (edge, at) =>
      at !== own &&
      (leadsAlong(edge, road.from, road.to) ||
        (!road.oneWay && leadsAlong(edge, road.to, road.from))),
  );
}

/** Adds the road, or lets it replace `edges[index]`. */
export function withRoad(network: Network, road: Edge, index = network.edges.length): Network {
  return { ...network, edges: network.edges.toSpliced(index, 1, road) };
}

/** What the matrix shows in row `from`, column `to`; null for no road. */
export function cellOf({ edges }: Network, from: string, to: string): number | null {
  const weights = edges.filter((edge) => leadsAlong(edge, from, to)).map(({ weight }) => weight);
  return weights.length > 0 ? Math.min(...weights) : null;
}

/** Sets one cell of the matrix and, if `mirrored`, the opposite one. Equal cells make a two-way road. */
export function withCell(
  network: Network,
  from: string,
  to: string,
  weight: number | null,
  mirrored: boolean,
): Network {
  const back = mirrored ? weight : cellOf(network, to, from);
  const roads: Edge[] = [];
  if (weight !== null) roads.push({ from, to, weight, oneWay: weight !== back });
  if (back !== null && back !== weight) {
    roads.push({ from: to, to: from, weight: back, oneWay: true });
  }

  const joins = (edge: Edge): boolean => leadsAlong(edge, from, to) || leadsAlong(edge, to, from);
  const first = network.edges.findIndex(joins);
  const others = network.edges.filter((edge) => !joins(edge));
  return { ...network, edges: others.toSpliced(first < 0 ? others.length : first, 0, ...roads) };
}
