import { contours, curveLinearClosed, line, range, scaleLinear } from 'd3';
import { rectOf } from '../geometry';
import { CEILING, type Terrain } from './grid';

type Ring = [x: number, y: number][];

/** The outlines of the land above a height, which is a share of the top. */
export function ringsAbove({ box, columns, rows, heights }: Terrain, height: number): Ring[] {
  const { x, y, width, height: depth } = rectOf(box);
  const across = scaleLinear([0, columns], [x, x + width]);
  const down = scaleLinear([0, rows], [y, y + depth]);
  // The types ask for an array, but any list of numbers will do.
  const values = heights as unknown as number[];
  const { coordinates } = contours().size([columns, rows]).contour(values, height);
  return coordinates.flat().map((ring) => ring.map(([i, j]) => [across(i), down(j)]));
}

const outline = line().curve(curveLinearClosed).digits(1);

/** An SVG path, to be filled by the even-odd rule. */
function landAbove(terrain: Terrain, height: number): string {
  return ringsAbove(terrain, height).map(outline).join('');
}

export function landBelow(terrain: Terrain, height: number): string {
  const { x, y, width, height: depth } = rectOf(terrain.box);
  return `M${x} ${y}h${width}v${depth}h${-width}Z${landAbove(terrain, height)}`;
}

export interface Band {
  /** Its lower edge, as a share of the top. */
  readonly height: number;
  readonly path: string;
}

/** The land above each contour line, lowest first, to be painted one over another. */
export function bandsOf(terrain: Terrain): Band[] {
  return range(0, CEILING, terrain.spacing).map((height) => ({
    height,
    path: landAbove(terrain, height || -1),
  }));
}
