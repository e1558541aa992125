import { range } from 'd3';
import type { Edge } from '../../algorithm';
import type { Setup } from '../setup';

/** Streets on a grid, 3 long across and 2 down, with the source in a corner: ties everywhere. */
export function cityBlocks(columns: number, rows: number): Setup {
  const cells = range(columns * rows);
  const nameOf = (cell: number): string => String(cell + 1);
  const street = (cell: number, next: number, weight: number): Edge => ({
    from: nameOf(cell),
    to: nameOf(next),
    weight,
  });
  const network = {
    places: cells.map((cell) => ({
      name: nameOf(cell),
      x: (cell % columns) * 100,
      y: Math.floor(cell / columns) * 90,
    })),
    edges: [
      ...cells.filter((cell) => (cell + 1) % columns > 0).map((cell) => street(cell, cell + 1, 3)),
      ...cells.slice(0, -columns).map((cell) => street(cell, cell + columns, 2)),
    ],
  };
  return { network, source: nameOf(0), unit: false };
}
