// Blocks 3–5 in motion. A step is the commonest move, so D3 only builds its parts and hands them to
// the browser's compositor: a transition would wake a slow phone's main thread for every frame.
import { range, select } from 'd3';
import { pathAlong, pointOn, type Curve } from '../../../../networks/picture/curves';
import { chipWidth, curveAlong, type Drawing } from '../../../../networks/picture/drawing';
import { distance } from '../../../../networks/picture/geometry';
import type { Sum } from '../../../../networks/picture/marks';
import { formatNumber } from '../../../../text/numbers';
import type { Frame } from '../frames';
import styles from './styles.module.css';

/** In milliseconds. All the parts start and end together, so the main thread wakes only twice. */
const DURATION = 900;
/** The share of that time at which a sum is made, under the edge's weight. */
const HALFWAY = 0.42;
/** A bent road is followed through this many points. */
const POINTS = 3;

type Span = readonly [from: number, to: number];

/** Keyframes along a `way` of the curve, in a `time` of the animation. Both are shares of the whole. */
function along(curve: Curve, way: Span, time: Span): Keyframe[] {
  return range(POINTS + 1).map((at) => {
    const [share, offset] = [way, time].map(([from, to]) =>
      at === POINTS ? to : from + ((to - from) * at) / POINTS,
    );
    const { x, y } = pointOn(curve, share);
    return { transform: `translate(${x}px, ${y}px)`, opacity: 1, offset };
  });
}

/** Shows the part for as long as its keyframes last. */
function move(part: Element | null, frames: Keyframe[]): void {
  const [first, last] = [frames[0], frames[frames.length - 1]].map((end) => ({
    ...end,
    opacity: 0,
  }));
  part?.animate(
    [{ ...first, offset: 0 }, first, ...frames, last, { ...last, offset: 1 }],
    DURATION,
  );
}

function token(layer: SVGGElement, text: string, refused = false): SVGGElement | null {
  const width = chipWidth(text);
  const group = select(layer)
    .append('g')
    .attr('class', styles.sum)
    .classed(styles.refused, refused);
  group
    .append('rect')
    .attr('x', -width / 2)
    .attr('y', -9)
    .attr('width', width)
    .attr('height', 18)
    .attr('rx', 9);
  group.append('text').text(text);
  return group.node();
}

/** The vertex's weight moves along the edge and becomes the sum, which enters the neighbour or turns back. */
function send(layer: SVGGElement, curve: Curve, rim: number, weight: number, sum: Sum): void {
  const [before, after] = [weight, sum.offered].map(formatNumber);
  move(token(layer, before), along(curve, [0, 0.5], [0, HALFWAY]));
  const isRefused = !sum.open && !sum.lowered;
  const stop = Math.max(0.5, 1 - (rim + chipWidth(after) / 2) / distance(curve.start, curve.end));
  const way = isRefused
    ? [...along(curve, [0.5, stop], [HALFWAY, 0.7]), ...along(curve, [stop, 0.5], [0.8, 1])]
    : along(curve, [0.5, 1], [HALFWAY, 1]);
  move(token(layer, after, isRefused), way);
}

/** The neighbour's former route shrinks away from it. */
function shrinkRoute(layer: SVGGElement, curve: Curve): void {
  const path = select(layer)
    .append('path')
    .attr('class', styles.old)
    .attr('d', pathAlong(curve, 0, 1));
  const { x, y } = curve.start;
  const frames = [1, 0.01].map((share) => ({
    transform: `translate(${x * (1 - share)}px, ${y * (1 - share)}px) scale(${share})`,
    opacity: 0.55,
  }));
  path.style('opacity', 0).node()?.animate(frames, { duration: DURATION, easing: 'ease-in' });
}

/** The sums of a whole step, or of its one neighbour in a block. */
export function animateStep(
  layer: SVGGElement,
  drawing: Drawing,
  frame: Frame,
  sums: readonly Sum[],
): void {
  const { shows, visit, visits } = frame;
  if (visit.block === 1) return;
  const { vertex, weight } = visit.current;
  for (const sum of sums) {
    const was = visits[0].table.find((row) => row.vertex === sum.vertex)?.predecessor ?? null;
    const [curve, old] = [vertex, was].map((from) => curveAlong(drawing, from, sum.vertex));
    if (old && sum.lowered && (shows === 'step' || visit.block === 5)) shrinkRoute(layer, old);
    if (curve && (shows === 'step' || sum.open)) send(layer, curve, drawing.radius, weight, sum);
  }
}
