import { leadsAlong, type Edge } from '../../algorithm';
import { formatNumber } from '../../text/numbers';
import { curveBetween, pathsOf, pointOn, reversed, type Curve } from './curves';
import { enclose, snap, type Box, type Segment, type Size } from './geometry';
import { placeLabels, spotsAround } from './labels';
import { DOT_RADIUS, RADIUS } from './vertexShape';
import { hasLongNames, shortNames } from '../names';
import type { Network, Place, Point } from '../network';

export interface DrawnVertex extends Place {
  /** Its name as the picture shows it. */
  readonly caption: string;
  /** Room for the vertex's weight and, in a named drawing, its name. */
  readonly label: Box;
  /** What a crowded picture has no room for. */
  readonly hides?: 'weight' | 'label';
}

export interface DrawnRoad {
  /** Its position in `network.edges`. */
  readonly index: number;
  readonly edge: Edge;
  readonly curve: Curve;
  readonly line: string;
  readonly arrow: string | null;
  readonly label: Box;
  /** A crowded picture has no room for the label. */
  readonly hidden?: boolean;
}

/** Where the vertices and roads lie, without their labels. */
export interface Plan {
  readonly bounds: Box;
  readonly vertices: readonly Place[];
  readonly roads: readonly Omit<DrawnRoad, 'label'>[];
}

/** Where everything goes. It depends on the network alone, so nothing moves between steps. */
export interface Drawing extends Plan {
  /** Names too long for a circle stand beside a dot. */
  readonly named: boolean;
  readonly radius: number;
  /** The network was shrunk this many times to be drawn, so the drawing is enlarged to match it. */
  readonly magnification?: number;
  readonly vertices: readonly DrawnVertex[];
  readonly roads: readonly DrawnRoad[];
}

const DIGIT_WIDTH = 8;
const LETTER_WIDTH = 8.4;
const SPOTS_ON_ROAD = [0.5, 0.42, 0.58, 0.34, 0.66, 0.27, 0.73];
/** Past this many roads labels collide wherever they go, so the search is not worth its time. */
export const MOST_ROADS_TO_AVOID = 300;
const MOST_ROADS_IN_A_HURRY = 50;

/**
 * `weightDigits` is the room to keep for a vertex's weight, 0 for none; `hurried` is for each frame
 * of a drag; a name of more than `longest` letters is shortened.
 */
export function drawNetwork(
  network: Network,
  weightDigits = 3,
  hurried = false,
  longest?: number,
): Drawing {
  const places = captioned(network.places, longest);
  const named = hasLongNames(places.map(({ name }) => name));
  const radius = named ? DOT_RADIUS : RADIUS;
  const lines = linesOf(network);
  const discs = discsOf(places, radius);
  const centre = enclose(discs, 0);

  const spots = [
    ...lines.map(spotsOnRoad),
    ...places.map((place) => {
      if (weightDigits === 0 && !named) return [{ x: place.x, y: place.y, width: 0, height: 0 }];
      const size = vertexLabelSize(place.caption, named, weightDigits);
      return spotsAround(place, radius, size, centre);
    }),
  ];
  const chords = lines.map((line) => line.chords);
  const searches = lines.length <= (hurried ? MOST_ROADS_IN_A_HURRY : MOST_ROADS_TO_AVOID);
  const labels = searches ? placeLabels(spots, discs, chords) : spots.map(([first]) => first);

  return {
    bounds: enclose([...discs, ...labels], 6),
    named,
    radius,
    vertices: places.map((place, at) => ({ ...place, label: labels[lines.length + at] })),
    roads: roadsOf(lines, radius).map((road) => ({ ...road, label: labels[road.index] })),
  };
}

export function captioned(
  places: readonly Place[],
  longest?: number,
): Omit<DrawnVertex, 'label'>[] {
  const captions = shortNames(
    places.map(({ name }) => name),
    longest,
  );
  return places.map((place, at) => ({ ...place, caption: captions[at] }));
}

export function discsOf(places: readonly Point[], radius: number): Box[] {
  return places.map(({ x, y }) => ({ x, y, width: 2 * radius, height: 2 * radius }));
}

export function spotsOnRoad({ curve, size }: Line): Box[] {
  return SPOTS_ON_ROAD.map((t) => ({ ...snap(pointOn(curve, t)), ...size }));
}

export function vertexLabelSize(caption: string, named: boolean, weightDigits: number): Size {
  const letters = named ? caption.length : 0;
  return {
    width: Math.max(weightDigits * DIGIT_WIDTH + 10, letters * LETTER_WIDTH),
    height: named && weightDigits > 0 ? 32 : 16,
  };
}

export function roadsOf(lines: readonly Line[], radius: number): Plan['roads'] {
  return lines.map(({ edge, curve }, index) => ({
    index,
    edge,
    curve,
    ...pathsOf(curve, radius, edge.oneWay ?? false),
  }));
}

/** The room that a vertex takes, with its weight above or below it. */
export const VERTEX_ROOM = { width: 2 * RADIUS + 16, height: 2 * RADIUS + 48 };

/** A drawing whose bounds stay the same wherever the labels go, as long as they fit inside. */
export function drawFramed(network: Network): Drawing {
  const drawing = drawNetwork(network);
  const rooms = network.places.map(({ x, y }): Box => ({ x, y, ...VERTEX_ROOM }));
  return { ...drawing, bounds: enclose([drawing.bounds, ...rooms], 0) };
}

/** The width of the frame round an edge's weight. */
export function chipWidth(text: string): number {
  return text.length * DIGIT_WIDTH + (text.length === 1 ? 11 : 8);
}

/** The road that a run takes from one vertex to another: of parallel ones, the first. */
export function roadBetween({ roads }: Drawing, a: string, b: string): DrawnRoad | undefined {
  return roads.find(({ edge }) => leadsAlong(edge, a, b));
}

/** That road's curve, from the first vertex to the second. */
export function curveAlong(drawing: Drawing, from: string | null, to: string): Curve | undefined {
  const road = from === null ? undefined : roadBetween(drawing, from, to);
  return road && (road.edge.from === from ? road.curve : reversed(road.curve));
}

interface Line {
  readonly edge: Edge;
  readonly curve: Curve;
  readonly chords: readonly Segment[];
  readonly size: Size;
}

export function linesOf({ places, edges }: Network): Line[] {
  const positions = new Map(places.map(({ name }, at) => [name, at]));
  const ends = edges.map(({ from, to }) => [positions.get(from) ?? 0, positions.get(to) ?? 0]);
  const pairOf = ([a, b]: number[]): number => Math.min(a, b) * places.length + Math.max(a, b);
  const sharing = new Map<number, number[]>();
  ends.forEach((pair, index) =>
    sharing.set(pairOf(pair), [...(sharing.get(pairOf(pair)) ?? []), index]),
  );

  const sizes = edges.map(({ weight }) => ({
    width: Math.max(24, chipWidth(formatNumber(weight))),
    height: 19,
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
    return { edge, curve, chords, size: sizes[index] };
  });
}
