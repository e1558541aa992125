// The names on the map. They keep their size on any screen, so everything here is in pixels.
import { least, sort, sum } from 'd3';
import type { Point } from '../network';
import { discsOf, type Plan } from './drawing';
import { overlap, rectOf, type Box, type Segment } from './geometry';
import { bestFirst, clearOf, countCovered, spotsAround, textWidth } from './labels';

export interface MapLabel extends Box {
  readonly name: string;
  /** The side of its dot that it stands on: −1 is left, 1 is right, and 0 is above or below. */
  readonly side: number;
}

/** A dot's radius, in the map's own units. */
export const DOT = 11;
/** A name keeps this far from another dot, so that it is not taken for that one's. */
const CLEARANCE = 3;

export const fontSizeAt = (width: number): number => (width < 560 ? 11 : 12);

/**
 * As many names as fit on a map of this width, `first` always among them. The result takes one more
 * name that must be shown, for which its neighbours make way.
 */
export function labelMap(plan: Plan, width: number, first: string): (name: string) => MapLabel[] {
  const { x: left, y: top, ...whole } = rectOf(plan.bounds);
  const zoom = width / whole.width;
  const onScreen = ({ x, y }: Point): Point => ({ x: (x - left) * zoom, y: (y - top) * zoom });
  const frame = { ...onScreen(plan.bounds), width, height: whole.height * zoom };
  const fontSize = fontSizeAt(width);
  const names = plan.vertices.map(({ name }) => name);
  const dots = discsOf(plan.vertices.map(onScreen), DOT * zoom + CLEARANCE);
  const roads = plan.roads.map(({ curve }): Segment => [
    onScreen(curve.start),
    onScreen(curve.end),
  ]);

  const spots = dots.map((dot, at) => {
    const size = { width: textWidth(names[at]) * fontSize, height: fontSize + 3 };
    const around = spotsAround(dot, DOT * zoom, size, frame);
    return bestFirst(around, frame, dots.toSpliced(at, 1), roads).map((box) => ({
      ...box,
      name: names[at],
      side: Math.sign(Math.round((2 * (box.x - dot.x)) / size.width)),
    }));
  });

  const firstAt = names.indexOf(first);
  const leavesRoom = (spot: Box): boolean =>
    spots.every((own, at) => at === firstAt || clearOf([spot], own).length > 0);
  const pinned = spots[firstAt].find(leavesRoom) ?? spots[firstAt][0];
  const placed = [pinned];
  let waiting = spots.map((own, at) => clearOf(dots.toSpliced(at, 1), own)).toSpliced(firstAt, 1);
  while (waiting.length > 0) {
    // The name with the least choice goes next, to the spot that takes the least from the others.
    const [own, ...rest] = sort(
      waiting.map((each) => clearOf(placed, each)),
      (each) => each.length,
    );
    const spot = least(own, (box) =>
      sum(rest, (each) => (countCovered(box, each) / each.length) ** 2),
    );
    if (spot) placed.push(spot);
    waiting = rest;
  }

  return (name) => {
    if (placed.some((label) => label.name === name)) return placed;
    const added = spots[names.indexOf(name)].find((spot) => !overlap(spot, pinned));
    return added ? [...clearOf([added], placed), added] : placed;
  };
}
