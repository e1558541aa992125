import type { Edge } from '../algorithm';
import { formatNumber } from '../text/numbers';
import { curveBetween, pathsOf, pointOn, type Curve } from './curves';
import { cutsBox, enclose, overlap, snap, type Box, type Segment } from './geometry';
import type { Network, Place, Point } from './network';

export interface DrawnVertex extends Place {
  /** Room for the vertex's weight and, in a named drawing, its name. */
  readonly label: Box;
}

export interface DrawnRoad {
  /** Its position in `network.edges`. */
  readonly index: number;
  readonly edge: Edge;
  readonly line: string;
  readonly arrow: string | null;
  readonly label: Box;
}

/** Where everything goes. It depends on the network alone, so nothing moves between steps. */
export interface Drawing {
  readonly bounds: Box;
  /** Names too long for a circle stand beside a dot. */
  readonly named: boolean;
  readonly radius: number;
  readonly vertices: readonly DrawnVertex[];
  readonly roads: readonly DrawnRoad[];
}

const DIGIT_WIDTH = 8;
const LETTER_WIDTH = 8.4;
const SPOTS_ON_ROAD = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73];
const DIRECTIONS = 24;
/** Past this many roads labels collide wherever they go, so the search is not worth its time. */
const MOST_ROADS_TO_UNTANGLE = 400;

/** `weightDigits` is the room to keep for a vertex's weight. */
export function drawNetwork(network: Network, weightDigits = 3): Drawing {
  const named = hasLongNames(network.places.map(({ name }) => name));
  const radius = named ? 9 : 17;
  const lines = linesOf(network);
  const untangle = lines.length <= MOST_ROADS_TO_UNTANGLE;
  const discs = network.places.map(({ x, y }): Box => ({
    x,
    y,
    width: 2 * radius,
    height: 2 * radius,
  }));
  const taken = [...discs];

  /** Takes the first candidate that covers the least. */
  function settle(candidates: Box[], own?: Line): Box {
    let best = candidates[0];
    let least = Infinity;
    for (const box of untangle ? candidates : []) {
      const cut = lines.filter(
        (line) => line !== own && line.chords.some((chord) => cutsBox(chord, box)),
      );
      const cost = 4 * taken.filter((other) => overlap(box, other)).length + cut.length;
      if (cost < least) [best, least] = [box, cost];
      if (cost === 0) break;
    }
    taken.push(best);
    return best;
  }

  const roads = lines.map((line): DrawnRoad => {
    const spots = SPOTS_ON_ROAD.map((t) => ({ ...snap(pointOn(line.curve, t)), ...line.size }));
    const paths = pathsOf(line.curve, radius, line.edge.oneWay ?? false);
    return { index: line.index, edge: line.edge, ...paths, label: settle(spots, line) };
  });
  const centre = enclose(discs, 0);
  const vertices = network.places.map((place): DrawnVertex => {
    const width = Math.max(
      weightDigits * DIGIT_WIDTH + 10,
      named ? place.name.length * LETTER_WIDTH : 0,
    );
    return { ...place, label: settle(spotsAround(place, radius, width, named ? 32 : 16, centre)) };
  });
  return { bounds: enclose(taken, 6), named, radius, vertices, roads };
}

export function hasLongNames(names: readonly string[]): boolean {
  return names.some((name) => name.length > 2 && !/^\d{3}$/.test(name));
}

interface Line {
  readonly index: number;
  readonly edge: Edge;
  readonly curve: Curve;
  readonly chords: readonly Segment[];
  readonly size: Omit<Box, keyof Point>;
}

function linesOf({ places, edges }: Network): Line[] {
  const positions = new Map(places.map(({ name }, at) => [name, at]));
  const ends = edges.map(({ from, to }) => [positions.get(from) ?? 0, positions.get(to) ?? 0]);
  const pairOf = ([a, b]: number[]): number => Math.min(a, b) * places.length + Math.max(a, b);
  const sharing = new Map<number, number[]>();
  ends.forEach((pair, index) =>
    sharing.set(pairOf(pair), [...(sharing.get(pairOf(pair)) ?? []), index]),
  );

  const sizes = edges.map(({ weight }) => ({
    width: Math.max(24, formatNumber(weight).length * DIGIT_WIDTH + 8),
    height: 21,
  }));
  return edges.map((edge, index) => {
    const [a, b] = ends[index];
    const group = sharing.get(pairOf(ends[index])) ?? [index];
    const lane = (group.indexOf(index) - (group.length - 1) / 2) * (a < b ? 1 : -1);
    const widest = {
      ...sizes[index],
      width: Math.max(...group.map((other) => sizes[other].width)),
    };
    const curve = curveBetween(places[a], places[b], lane, widest);
    const middle = pointOn(curve, 0.5);
    const chords: Segment[] = [
      [curve.start, middle],
      [middle, curve.end],
    ];
    return { index, edge, curve, chords, size: sizes[index] };
  });
}

/** Places that touch the vertex, starting on the side that faces away from the picture's centre. */
function spotsAround(
  vertex: Point,
  radius: number,
  width: number,
  height: number,
  centre: Box,
): Box[] {
  // Above or below comes first, since width is what a phone lacks.
  const first = vertex.y > centre.y ? DIRECTIONS / 4 : -DIRECTIONS / 4;
  return Array.from({ length: DIRECTIONS }, (_, attempt) => {
    const turn = Math.ceil(attempt / 2) * (attempt % 2 === 0 ? 1 : -1);
    const angle = ((first + turn) * 2 * Math.PI) / DIRECTIONS;
    const dx = Math.cos(angle);
    const dy = Math.sin(angle);
    const reach = Math.min(
      (radius + 2 + width / 2) / Math.abs(dx),
      (radius + 2 + height / 2) / Math.abs(dy),
    );
    return { ...snap({ x: vertex.x + dx * reach, y: vertex.y + dy * reach }), width, height };
  });
}
