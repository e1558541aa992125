import type { Setup } from '../setup';

/** A small map for a lesson's last question. Its lightest first edge and its fewest edges both mislead. */
export const DISTRICT: Setup = {
  network: {
    places: [
      { name: '1', x: 34, y: 126 },
      { name: '2', x: 122, y: 44 },
      { name: '3', x: 122, y: 206 },
      { name: '4', x: 242, y: 44 },
      { name: '5', x: 242, y: 206 },
      { name: '6', x: 330, y: 126 },
    ],
    edges: [
      { from: '1', to: '2', weight: 2 },
      { from: '1', to: '3', weight: 3 },
      { from: '2', to: '4', weight: 7 },
      { from: '3', to: '4', weight: 4 },
      { from: '3', to: '5', weight: 2 },
      { from: '4', to: '5', weight: 1 },
      { from: '4', to: '6', weight: 2 },
      { from: '5', to: '6', weight: 5 },
    ],
  },
  source: '1',
  unit: false,
};
