import { line } from 'd3';
import type { Block, Chart } from './charts';

export const HALF_WIDTH = 106;
export const TERMINAL_HEIGHT = 22;
const GAP = 17;
const LANE = 15;

type XY = [number, number];

export interface DrawnArrow {
  readonly from: number;
  readonly to: number;
  readonly path: string;
  readonly head: string;
  /** The book does not have it. */
  readonly added: boolean;
  readonly label?: { readonly text: string; readonly transform: string };
}

export interface ChartLayout {
  readonly viewBox: string;
  /** The centre of each node: 0 is «Початок», n is block n, and the last is «Кінець». */
  readonly middles: readonly number[];
  readonly arrows: readonly DrawnArrow[];
}

export function heightOf({ lines, decision }: Block): number {
  return (decision ? 20 : 11) + lines.length * (decision ? 18 : 15);
}

function arrowAlong(points: XY[]): Pick<DrawnArrow, 'path' | 'head'> {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  const base: XY = [x - dx * 7, y - dy * 7];
  const head = [
    [x, y],
    [base[0] + dy * 4, base[1] + dx * 4],
    [base[0] - dy * 4, base[1] - dx * 4],
  ];
  return { path: line()([...points.slice(0, -1), base]) ?? '', head: head.join(' ') };
}

export function layOut({ blocks, jumps }: Chart): ChartLayout {
  const heights = [TERMINAL_HEIGHT, ...blocks.map(heightOf), TERMINAL_HEIGHT];
  const tops = heights.map((_, at) =>
    heights.slice(0, at).reduce((sum, height) => sum + height + GAP, 2),
  );
  const middles = tops.map((top, at) => top + heights[at] / 2);

  const down = tops.slice(1).map((top, from): DrawnArrow => ({
    from,
    to: from + 1,
    added: false,
    ...arrowAlong([
      [0, top - GAP],
      [0, top],
    ]),
    label: blocks[from - 1]?.decision && {
      text: 'Так',
      transform: `translate(22 ${top - GAP / 2})`,
    },
  }));
  const aside = jumps.map(({ from, to, lane, added }): DrawnArrow => {
    const side = Math.sign(lane);
    const [edge, x] = [side * HALF_WIDTH, side * (HALF_WIDTH + 6) + lane * LANE];
    const [start, end] = [middles[from], middles[to]];
    const label = added
      ? { text: added, transform: `translate(${x + 9} ${(start + end) / 2}) rotate(-90)` }
      : { text: 'Ні', transform: `translate(${edge + side * 8} ${start - 9})` };
    return {
      from,
      to,
      added: added !== undefined,
      label,
      ...arrowAlong([
        [edge, start],
        [x, start],
        [x, end],
        [edge, end],
      ]),
    };
  });

  const reach = HALF_WIDTH + 2 * LANE + 24;
  const height = tops[tops.length - 1] + TERMINAL_HEIGHT + 2;
  // Where two arrows share a stretch, the book's own is drawn over ours.
  return {
    viewBox: `${-reach} 0 ${2 * reach} ${height}`,
    middles,
    arrows: [...down, ...aside.reverse()],
  };
}
