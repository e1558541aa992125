// A picture whose labels keep a readable size however small it is drawn. Those that do not fit are
// left out until the reader zooms in.
import { min, quantile } from 'd3';
import {
  captioned,
  discsOf,
  drawNetwork,
  linesOf,
  MOST_ROADS_TO_AVOID,
  roadsOf,
  spotsOnRoad,
  vertexLabelSize,
  type Drawing,
} from './drawing';
import { distance, enclose, isInside, overlap, snap, type Box } from './geometry';
import type { Marks } from './marks';
import { bestFirst, clearOf, spotsAround, takeFree, textWidth } from './labels';
import { DOT_RADIUS, RADIUS } from './vertexShape';
import type { Edge } from '../../algorithm';
import { hasLongNames } from '../names';
import type { Network, Point } from '../network';

/** Pixels to a unit at which a label of 14 units is 11.2 px high. */
const LEAST_SCALE = 0.8;
/** A zoom redraws the labels this many times as it doubles. */
const STEPS = 6;
/** A bold letter's em, in units. */
const BOLD_EM = 15.8;
/** With more names than this left out, only the vertices of the step show their weights. */
const TOLERATED_LOSS = 0.15;

/** How much to enlarge labels in a picture that is drawn at `scale` pixels to a unit. */
export function magnificationAt(scale: number): number {
  return Math.max(1, 2 ** (Math.ceil(STEPS * Math.log2(LEAST_SCALE / scale)) / STEPS));
}

export interface Fitting {
  readonly frame: Box;
  readonly magnification: number;
  /** The room to keep for a vertex's weight, 0 for none. */
  readonly weightDigits: number;
  readonly hurried?: boolean;
  /** A name of more letters is shortened. */
  readonly longest?: number;
}

/** The drawing for any marks: the labels of what they point at come first. */
export function drawLegibly(network: Network, fitting: Fitting): (marks: Marks) => Drawing {
  const { frame, magnification, weightDigits, hurried, longest } = fitting;
  const shrink = <T extends Point>(point: T): T => ({
    ...point,
    ...snap({ x: point.x / magnification, y: point.y / magnification }),
  });
  const small = { ...network, places: network.places.map(shrink) };
  const bounds = {
    ...shrink(frame),
    width: frame.width / magnification,
    height: frame.height / magnification,
  };

  const roomy = drawNetwork(small, weightDigits, hurried, longest);
  if (
    isClear(roomy) &&
    (magnification === 1 || roomy.vertices.every(({ label }) => isInside(label, bounds)))
  ) {
    const drawing = { ...roomy, bounds, magnification };
    return () => drawing;
  }
  const drawingFor = drawCrowded(small, bounds, fitting);
  return (marks) => ({ ...drawingFor(marks), magnification });
}

/** A label may brush a vertex's rim, but nothing may hide a figure. */
export function isClear({ vertices, roads, radius }: Drawing): boolean {
  const boxes = [
    ...discsOf(vertices, 0.7 * radius),
    ...[...vertices, ...roads].map(({ label }) => label).filter(({ width }) => width > 0),
  ];
  return boxes.every((box, at) => boxes.findIndex((other) => overlap(box, other)) === at);
}

interface Pointed {
  readonly vertices: readonly string[];
  readonly hasEdge: (edge: Edge) => boolean;
}

/** The vertices and edges that the marks point at, which must have their labels. */
function pointedAt({ current, route = [], lit = [], sums = [], targets }: Marks): Pointed {
  const compared = targets ?? sums.map(({ vertex }) => vertex);
  return {
    vertices: [current ?? [], compared, route].flat(),
    hasEdge: ({ from, to }) =>
      (from === current && compared.includes(to)) ||
      (to === current && compared.includes(from)) ||
      (route.includes(from) && route.includes(to)) ||
      lit.some((edge) => edge.from === from && edge.to === to),
  };
}

/** Places as many labels as fit, in the order of their importance. */
function drawCrowded(
  network: Network,
  bounds: Box,
  { weightDigits, longest }: Fitting,
): (marks: Marks) => Drawing {
  const { edges } = network;
  const places = captioned(network.places, longest);
  const names = places.map(({ name }) => name);
  const gaps = places.map(
    (a) => min(places, (b) => (a === b ? Infinity : distance(a, b))) ?? Infinity,
  );
  // Circles with a name inside give way to dots once they would touch.
  const named = hasLongNames(names) || (min(gaps) ?? 0) < 2 * RADIUS + 6;
  const radius = named ? Math.max(4, Math.min(DOT_RADIUS, (quantile(gaps, 0.2) ?? 0) / 5)) : RADIUS;
  const discs = discsOf(places, radius);
  const centre = enclose(discs, 0);
  const lines = linesOf(network);
  const roads = roadsOf(lines, radius);
  const chords = lines.length > MOST_ROADS_TO_AVOID ? [] : lines.flatMap((line) => line.chords);
  const near = discsOf(places, radius + 5);
  const spotsWith = (digits: number): Box[][] =>
    places.map((place, at) => {
      const { width: least, height } = vertexLabelSize(place.caption, named, digits);
      const width = Math.max(least, named ? BOLD_EM * textWidth(place.caption) : 0);
      const spots = spotsAround(place, radius, { width, height }, centre);
      // A name beside another vertex would be taken for that one's.
      return bestFirst(spots, bounds, near.toSpliced(at, 1), chords);
    });
  const nameAnywhere = spotsWith(0);
  const [full, brief, roadSpots] = [
    spotsWith(weightDigits),
    nameAnywhere,
    lines.map(spotsOnRoad),
  ].map((all) => all.map((spots) => clearOf(discs, spots)));

  function draw(marks: Marks, allWeights: boolean): Drawing {
    const { vertices, hasEdge } = pointedAt(marks);
    const taken: Box[] = [];
    const take = (spots: readonly Box[]): Box | undefined => takeFree(taken, spots);
    const vertexLabels = new Map<number, { label: Box; hides?: 'weight' }>();
    const roadLabels = new Map<number, Box | undefined>();
    const labelVertex = (at: number, weighed: boolean, isUrgent = false): void => {
      if (at < 0 || vertexLabels.has(at) || (!named && weightDigits === 0)) return;
      const whole = (weighed || !named) && take(full[at]);
      const label = whole || (named && (take(brief[at]) ?? (isUrgent && take(nameAnywhere[at]))));
      if (label) vertexLabels.set(at, whole ? { label } : { label, hides: 'weight' });
    };
    const labelRoad = (at: number): void => {
      if (!roadLabels.has(at)) roadLabels.set(at, take(roadSpots[at]));
    };

    labelVertex(names.indexOf(marks.current ?? ''), true, true);
    // An edge's weight has few spots, and the sum of this step cannot be read without it.
    edges.forEach((edge, at) => hasEdge(edge) && labelRoad(at));
    for (const name of vertices) labelVertex(names.indexOf(name), true, true);
    // Beside numbered circles the table repeats the vertices' weights, but not the edges'.
    if (!named) edges.forEach((_, at) => labelRoad(at));
    places.forEach((_, at) => labelVertex(at, allWeights));
    // Where even names are left out, stray weights would only confuse.
    if (vertexLabels.size >= (1 - TOLERATED_LOSS) * places.length) {
      edges.forEach((_, at) => labelRoad(at));
    }

    return {
      bounds,
      named,
      radius,
      vertices: places.map((own, at) => ({
        ...own,
        ...(vertexLabels.get(at) ?? { label: discs[at], hides: 'label' }),
      })),
      roads: roads.map((road, at) => {
        const label = roadLabels.get(at);
        return label
          ? { ...road, label }
          : { ...road, label: spotsOnRoad(lines[at])[0], hidden: true };
      }),
    };
  }

  const trial = draw({}, true);
  const allWeights =
    trial.vertices.filter(({ hides }) => hides).length <= TOLERATED_LOSS * places.length;
  const unmarked = allWeights ? trial : draw({}, false);
  return (marks) => {
    const { vertices, hasEdge } = pointedAt(marks);
    // Labels stay where they are for as long as they show all that is pointed at.
    const lacks =
      unmarked.vertices.some(({ name, hides }) => hides && vertices.includes(name)) ||
      unmarked.roads.some(({ edge, hidden }) => hidden && hasEdge(edge));
    return lacks ? draw(marks, allWeights) : unmarked;
  };
}
