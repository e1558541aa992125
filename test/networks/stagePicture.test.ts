import { expect, test } from 'vitest';
import { stepOf, tableAfter } from '../../src/algorithm';
import { sliderScale } from '../../src/components/views/Stage/editing/sliderScale';
import { toSvg } from '../../src/formats/write/svg';
import { stretched } from '../../src/networks/network';
import { discsOf, drawFramed, roadBetween } from '../../src/networks/picture/drawing';
import { stretchToFill } from '../../src/networks/picture/fit';
import { distance, isInside, overlap } from '../../src/networks/picture/geometry';
import { placeNotes } from '../../src/networks/picture/notes';
import { BOOK_NETWORK, bookSetup } from '../../src/networks/ready/book';
import { reliefOf } from '../../src/networks/setup';
import { EDITS } from '../lessons/edits';

/** A lesson and the player on small phones, a frame, a laptop and a monitor. */
const ROOMS = [
  [304, 150],
  [344, 168],
  [344, 215],
  [370, 380],
  [760, 380],
  [1700, 950],
].map(([width, height]) => ({ width, height }));
const drawIn = (room, network = BOOK_NETWORK) =>
  drawFramed(stretched(network, stretchToFill(network.places, room)));

test.each(ROOMS)('Fig. 2.3 fills $width × $height, with legible labels and edges', (room) => {
  const { bounds, roads, radius } = drawIn(room);
  const scale = Math.min(room.width / bounds.width, room.height / bounds.height);
  expect(13 * scale).toBeGreaterThanOrEqual(11);
  expect((bounds.width * scale) / room.width).toBeGreaterThan(0.85);
  for (const { curve, label } of roads)
    expect(distance(curve.start, curve.end) - 2 * radius - label.height).toBeGreaterThan(12);
});

test('every refused sum on Fig. 2.3 has its note by its edge, which hides nothing where there is room', () => {
  let refusals = 0;
  const short = EDITS.filter(({ network }) =>
    network.edges.every(({ weight }) => /^\d$/.test(weight)),
  );
  for (const [at, setup] of short.slice(0, 60).entries()) {
    const relief = reliefOf(setup);
    const room = ROOMS[at % ROOMS.length];
    const drawing = drawIn(room, setup.network);
    for (let step = 1; step <= relief.stepCount; step++) {
      const { vertex, comparisons } = stepOf(relief, step);
      const sums = comparisons
        .filter(({ lowered }) => !lowered)
        .map((sum) => ({ ...sum, note: `${sum.offered} > ${sum.previous} ✕` }));
      const weights = new Map(tableAfter(relief, step).map((row) => [row.vertex, row.weight]));
      const notes = placeNotes(drawing, vertex, sums, (name) => weights.get(name)?.toString());
      expect(notes.map(({ sum }) => sum)).toEqual(sums);
      const drawn = [
        ...discsOf(drawing.vertices, drawing.radius),
        // On the lowest picture it may take the place of a weight that the step does not use.
        ...drawing.roads
          .filter(
            ({ edge }) =>
              room.height > 200 ||
              comparisons.some((sum) => roadBetween(drawing, vertex, sum.vertex).edge === edge),
          )
          .map(({ label }) => label),
      ];
      for (const note of notes) {
        expect([...drawn, ...notes].filter((box) => overlap(box, note))).toEqual([note]);
        expect(isInside(note, drawing.bounds)).toBe(true);
        expect(distance(note, roadBetween(drawing, vertex, note.sum.vertex).label)).toBeLessThan(
          100,
        );
      }
      refusals += notes.length;
    }
  }
  expect(refusals).toBeGreaterThan(60);
});

test('the picture for paper has the weights that the switch gives', () => {
  const weights = (unit) =>
    [...toSvg(bookSetup(unit)).svg.matchAll(/<text x="[^"]*" y="[^"]*">(\d+)</g)].map(([, text]) =>
      Number(text),
    );
  expect(weights(false)).toEqual(BOOK_NETWORK.edges.map(({ weight }) => weight));
  expect(weights(true)).toEqual(Array(10).fill(1));
});

test.each([
  [[4, 1, 3], [4, 5, 9], 12, 1],
  [[0, 0], [0], 10, 1],
  [[140, 150, 480], [140, 620], 780, 10],
  [[2.5, 4], [2.5, 6.5], 8.2, 0.1],
  [[0.001, 0.02], [0.02], 0.025, 0.001],
  [[1, 99999], [99999], 125000, 1000],
  [[1e9], [1e9], 1e9, 1e8],
])('weights %j with marks %j slide to %d by %d', (weights, marks, top, step) => {
  expect(sliderScale(weights, marks)).toEqual({ top, step });
});
