import { scaleLinear, sum } from 'd3';
import type { Plan } from './drawing';
import { cutsBox, overlap, rectOf, type Box, type Segment } from './geometry';
import type { Place } from '../network';

/** A name on a map. It keeps its size on any screen, so all of this is in pixels. */
export interface MapLabel {
  readonly place: Place;
  readonly box: Box;
  /** From the place to the text, and the end of the text that stands there. */
  readonly dx: number;
  readonly dy: number;
  readonly anchor: 'start' | 'middle' | 'end';
}

/** A dot's radius, in the map's own units. */
export const DOT = 11;
/** A name keeps this far from another place's dot, so that it is not taken for that one's. */
const CLEARANCE = 2;

/** In ems, for DejaVu Sans: no common system font is wider. */
export function letterWidth(letter: string): number {
  if (/[ії'’І-]/.test(letter)) return 0.34;
  if (/[ЖШЩЮжшщюфМ]/.test(letter)) return 0.98;
  return /[\p{Lu}мд]/u.test(letter) ? 0.76 : 0.625;
}

/** Above, below, to the sides, then the corners. */
const SIDES = [
  [0, -1],
  [0, 1],
  [1, 0],
  [-1, 0],
  [1, -1],
  [-1, -1],
  [1, 1],
  [-1, 1],
] as const;

export interface MapLabels {
  readonly fontSize: number;
  /** As many as fit with none on another or on a dot; `first` is always among them. */
  readonly placed: readonly MapLabel[];
  /** The same with one more name, for which its neighbours make way. */
  readonly including: (name: string) => readonly MapLabel[];
}

/** Names the places of a map that is `width` pixels wide. */
export function labelMap(
  { bounds, vertices, roads }: Plan,
  width: number,
  first: string,
): MapLabels {
  const frame = rectOf(bounds);
  const zoom = width / frame.width;
  const across = scaleLinear([frame.x, frame.x + frame.width], [0, width]);
  const down = scaleLinear([frame.y, frame.y + frame.height], [0, frame.height * zoom]);
  const onScreen = <T extends { x: number; y: number }>(point: T): T => ({
    ...point,
    x: across(point.x),
    y: down(point.y),
  });
  const fontSize = width < 560 ? 11 : 12;
  const lineHeight = fontSize + 2;
  const radius = DOT * zoom + 1;
  const dots = vertices.map((place) => ({
    ...onScreen(place),
    width: 2 * (radius + CLEARANCE),
    height: 2 * (radius + CLEARANCE),
  }));
  const lines = roads.map(({ curve }): Segment => [onScreen(curve.start), onScreen(curve.end)]);

  /** The spots inside the frame: those that cover fewer dots first, then those over fewer roads. */
  function spotsFor(place: Place): (MapLabel & { readonly covers: number })[] {
    const { x, y } = onScreen(place);
    const size = { width: sum(place.name, letterWidth) * fontSize, height: lineHeight };
    return SIDES.map(([right, below]) => {
      const dx = right * (below === 0 ? radius + 1.5 : -radius);
      const dy = below * (radius + 0.5 + lineHeight / 2);
      const box = { x: x + dx + (right * size.width) / 2, y: y + dy, ...size };
      const anchor = (['end', 'middle', 'start'] as const)[right + 1];
      const covers = sum(dots, (dot) => Number(dot.name !== place.name && overlap(dot, box)));
      return {
        place,
        box,
        dx,
        dy,
        anchor,
        covers,
        cuts: sum(lines, (line) => Number(cutsBox(line, box))),
      };
    })
      .filter(
        ({ box }) =>
          Math.abs(box.x - width / 2) * 2 + box.width <= width && box.y >= lineHeight / 2,
      )
      .sort((a, b) => a.covers - b.covers || a.cuts - b.cuts);
  }

  const spots = new Map(vertices.map((place) => [place.name, spotsFor(place)]));
  const clashes = (a: MapLabel, b: MapLabel): boolean =>
    a.place !== b.place && overlap(a.box, b.box);
  const placed = spots.get(first)?.slice(0, 1) ?? [];
  let waiting = [...spots]
    .filter(([name]) => name !== first)
    .map(([, own]) => own.filter(({ covers }) => covers === 0));
  for (;;) {
    waiting = waiting
      .map((own) => own.filter((spot) => !placed.some((label) => clashes(spot, label))))
      .filter((own) => own.length > 0)
      .sort((a, b) => a.length - b.length);
    // The name with the least choice goes next, to the spot that takes the least from the others.
    const own = waiting.shift();
    if (!own) break;
    const harm = (spot: MapLabel): number =>
      sum(
        waiting,
        (other) =>
          Math.floor((2 * sum(other, (each) => Number(clashes(spot, each)))) / other.length) ** 2,
      );
    placed.push(own.toSorted((a, b) => harm(a) - harm(b))[0]);
  }

  return {
    fontSize,
    placed,
    including(name) {
      if (placed.some(({ place }) => place.name === name)) return placed;
      const added = spots.get(name)?.find((spot) => !clashes(spot, placed[0]));
      return added ? [...placed.filter((label) => !clashes(label, added)), added] : placed;
    },
  };
}
