import type { Edge } from '../../algorithm';
import type { Network } from '../../networks/network';
import type { Size } from '../tasks/id';
import type { Random } from './random';

/** Each row's cells on a triangular lattice, in half-steps across. */
const SHAPES: Record<Size, number[][][]> = {
  5: [
    [
      [1, 3],
      [0, 2, 4],
    ],
    [
      [0, 2, 4],
      [1, 3],
    ],
  ],
  8: [
    [
      [1, 3, 5],
      [0, 2, 4],
      [1, 3],
    ],
    [
      [0, 2, 4],
      [1, 3, 5],
      [2, 4],
    ],
    [
      [1, 3],
      [0, 2, 4],
      [1, 3, 5],
    ],
    [
      [2, 4],
      [1, 3, 5],
      [0, 2, 4],
    ],
  ],
  12: [
    [
      [2, 4],
      [1, 3, 5],
      [0, 2, 4, 6],
      [1, 3, 5],
    ],
    [
      [1, 3, 5],
      [0, 2, 4, 6],
      [1, 3, 5],
      [2, 4],
    ],
  ],
};
const EDGE_COUNT: Record<Size, number> = { 5: 7, 8: 12, 12: 19 };
const HALF_STEP = 56;
const ROW_STEP = 86;
/** Four roads leave a gap of at least 120° for the vertex's weight. */
const MOST_ROADS = 4;

/** Roads join only neighbouring cells, so they never cross. The network may be disconnected. */
export function latticeNetwork(size: Size, random: Random): Network {
  const cells = random.pick(SHAPES[size]).flatMap((row, y) => row.map((x) => ({ x, y })));
  const numbered = random
    .shuffle(cells)
    .map(({ x, y }, at) => ({ x, y, number: at + 1, roads: 0 }));
  const pairs = numbered.flatMap((a, at) =>
    numbered
      .slice(at + 1)
      .filter((b) => Math.abs(a.y - b.y) <= 1 && Math.abs(a.x - b.x) <= 2)
      .map((b) => [a, b] as const),
  );
  // A third of the largest variants count in halves, to practise decimal weights.
  const unit = size === 12 && random.below(3) === 0 ? 0.5 : 1;

  const edges: Edge[] = [];
  for (const [a, b] of random.shuffle(pairs)) {
    if (edges.length === EDGE_COUNT[size] || Math.max(a.roads, b.roads) === MOST_ROADS) continue;
    a.roads++;
    b.roads++;
    edges.push({
      from: String(a.number),
      to: String(b.number),
      weight: (1 + random.below(9)) * unit,
    });
  }
  return {
    places: numbered.map(({ number, x, y }) => ({
      name: String(number),
      x: x * HALF_STEP,
      y: y * ROW_STEP,
    })),
    edges: edges.sort((a, b) => Number(a.from) - Number(b.from) || Number(a.to) - Number(b.to)),
  };
}

/** Leaves a corner of the lattice with one road of its two, so that one closure can cut it off. */
export function withDeadEnd(network: Network, random: Random): Network {
  const roadsOf = (name: string): Edge[] =>
    network.edges.filter(({ from, to }) => from === name || to === name);
  const dropped = random.pick(
    network.places
      .map(({ name }) => roadsOf(name))
      .filter((roads) => roads.length === 2)
      .flat(),
  );
  return { ...network, edges: network.edges.filter((edge) => edge !== dropped) };
}
