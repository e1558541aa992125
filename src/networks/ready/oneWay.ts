import type { Edge } from '../../algorithm';
import type { Setup } from '../setup';

const road = (from: string, to: string, weight: number, oneWay = true): Edge => ({
  from,
  to,
  weight,
  oneWay,
});

/** The reference page's example. The short road between 2 and 1 leads the wrong way. */
export const ONE_WAY_SETUP: Setup = {
  network: {
    places: [
      { name: '1', x: 30, y: 120 },
      { name: '2', x: 120, y: 50 },
      { name: '3', x: 120, y: 190 },
      { name: '4', x: 240, y: 50 },
      { name: '5', x: 240, y: 190 },
      { name: '6', x: 330, y: 120 },
    ],
    edges: [
      road('1', '3', 2),
      road('2', '1', 1),
      road('2', '4', 1),
      road('3', '2', 3),
      road('3', '4', 7),
      road('3', '5', 8, false),
      road('4', '5', 2),
      road('4', '6', 6),
      road('5', '6', 3),
    ],
  },
  source: '1',
  unit: false,
};
