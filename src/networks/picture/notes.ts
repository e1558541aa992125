import { least, sum as total } from 'd3';
import { pointOn } from './curves';
import { discsOf, roadBetween, type Drawing, type DrawnRoad } from './drawing';
import { cutsBox, distance, isInside, overlap, type Box, type Segment } from './geometry';
import { clearOf, countCrossed, spotsAround } from './labels';
import type { Sum } from './marks';

export interface Note extends Box {
  readonly sum: Sum;
}

const HEIGHT = 19;
const LETTER_WIDTH = 6.6;
/** How far from the edge a note may stand, and beside which of its points. */
const GAPS = [-11, 2, 10, 20, 34];
const ANCHORS = [0.5, 0.32, 0.68, 0.8];
/** What crossing a road and hiding a weight are worth, as distance from the edge's middle. */
const [CROSSING, HIDING] = [40, 200];

/**
 * Puts each sum's note near its edge, across as few roads as it can. In a crowded picture it may
 * cover weights that the step does not need. It never hides a vertex or that one's label.
 */
export function placeNotes(
  drawing: Drawing,
  from: string,
  sums: readonly Sum[],
  weightOf: (vertex: string) => string | undefined,
): Note[] {
  const { vertices, roads, radius, named, bounds } = drawing;
  const own = sums.map(({ vertex }) => roadBetween(drawing, from, vertex));
  const shown = roads.filter(({ hidden }) => !hidden);
  const taken = [
    ...discsOf(vertices, radius + 1),
    ...vertices.flatMap(({ name, hides, label }) => {
      const weight = weightOf(name);
      if (hides === 'label' || !(named || weight)) return [];
      return named ? label : { ...label, width: LETTER_WIDTH * `(${weight}) `.length };
    }),
  ];

  return sums.flatMap((sum, at) => {
    const road = own[at];
    if (!road || !sum.note) return [];
    const width = Math.round(LETTER_WIDTH * sum.note.length) + 12;
    const middle = pointOn(road.curve, 0.5);
    const reach = distance(road.curve.start, road.curve.end) / 2 + 2 * (width + Math.max(...GAPS));
    const near = { ...middle, width: reach, height: reach - 2 * (width - HEIGHT) };
    const others = roads
      .filter((each) => each !== road)
      .map(({ curve }): Segment => [curve.start, curve.end])
      .filter((line) => cutsBox(line, near));
    const labelled = shown.filter(({ label }) => overlap(label, near));
    const obstacles = taken.filter((box) => overlap(box, near));
    // A sum that is being added up shows its edge's weight itself.
    const hidingCost = (each: DrawnRoad): number =>
      each === road && sum.open ? CROSSING : own.includes(each) ? Infinity : HIDING;
    const costOf = (box: Box): number =>
      distance(box, middle) +
      CROSSING * countCrossed(box, others) +
      total(labelled, (each) => (overlap(box, each.label) ? hidingCost(each) : 0));
    const size = { width, height: HEIGHT };
    const spots = ANCHORS.flatMap((share) =>
      GAPS.flatMap((gap) => spotsAround(pointOn(road.curve, share), gap, size, bounds)),
    ).filter((box) => isInside(box, bounds));
    const box = least(clearOf(obstacles, spots), costOf);
    if (!box || costOf(box) === Infinity) return [];
    taken.push(box);
    return { ...box, sum };
  });
}
