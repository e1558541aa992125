// What moves. It lies under the weights and the vertices, so it hides no number.
import { easeCubicIn, easeCubicOut, easeSinInOut, interrupt, select, type Selection } from 'd3';
import { finalTable, routeIn, type Table } from '../../../../algorithm';
import { pathAlong, pointOn, reversed, type Curve } from '../../../../networks/picture/curves';
import { chipWidth, type Drawing } from '../../../../networks/picture/drawing';
import { distance } from '../../../../networks/picture/geometry';
import type { Sum } from '../../../../networks/picture/marks';
import { roadBetween } from '../../../../networks/picture/notes';
import { reliefOf, type Setup } from '../../../../networks/setup';
import { formatNumber } from '../../../../text/numbers';
import type { Frame } from '../frames';
import styles from './styles.module.css';

type Layer = Selection<SVGGElement, unknown, null, undefined>;

/** In milliseconds. The pause lets the picture itself be painted first. */
const PAUSE = 70;
const TRAVEL = 520;
const FALL = 650;
const GROW = 320;

/** Plays a story in the layer. Gives a function that drops it. */
export function play(group: SVGGElement, story: (layer: Layer) => void): () => void {
  story(select(group));
  return () => {
    for (const part of group.children) interrupt(part);
    group.replaceChildren();
  };
}

function curveOf(drawing: Drawing, from: string | null, to: string): Curve | undefined {
  const road = from === null ? undefined : roadBetween(drawing, from, to);
  return road && (road.edge.from === from ? road.curve : reversed(road.curve));
}

/** A route lets go of its last vertex, and draws back to the one before. */
function giveWay(layer: Layer, curve: Curve, delay: number, duration: number): void {
  layer
    .append('path')
    .attr('class', styles.old)
    .attr('d', pathAlong(curve, 0, 1))
    .transition()
    .delay(delay)
    .duration(duration)
    .attrTween('d', () => (time) => pathAlong(curve, 0, 1 - time))
    .remove();
}

/** A route grows along its edge, as a cover over it draws back. */
function grow(layer: Layer, curve: Curve, delay: number): void {
  const cover = layer.append('g');
  const paths = cover
    .selectAll('path')
    .data([styles.cover, styles.bare])
    .join('path')
    .attr('class', (name) => name)
    .attr('d', pathAlong(curve, 0, 1));
  cover
    .transition()
    .delay(delay)
    .duration(GROW)
    .tween('grow', () => (time) => void paths.attr('d', pathAlong(curve, time, 1)))
    .remove();
}

/** The vertex's weight sets out, takes the edge's weight on the way, and is let in or turned back. */
function send(layer: Layer, curve: Curve, rim: number, weight: number, sum: Sum): void {
  const [before, after] = [weight, sum.offered].map(formatNumber);
  const width = chipWidth(after.length > before.length ? after : before);
  const token = layer.append('g').attr('class', styles.sum).attr('visibility', 'hidden');
  token
    .append('rect')
    .attr('x', -width / 2)
    .attr('y', -9)
    .attr('width', width)
    .attr('height', 18)
    .attr('rx', 9);
  const text = token.append('text').text(before);
  const isRefused = !sum.open && !sum.lowered;
  const door = Math.max(0.5, 1 - (rim + width / 2) / distance(curve.start, curve.end));
  token
    .transition()
    .delay(PAUSE)
    .duration(TRAVEL)
    .ease(easeSinInOut)
    .on('start', () => token.attr('visibility', null))
    .attrTween('transform', () => (time) => {
      const share = isRefused ? door - Math.abs(1.2 * time - 1) * door : time;
      if (share >= 0.5 && text.text() !== after) {
        text.text(after);
        token.classed(styles.refused, isRefused);
      }
      const { x, y } = pointOn(curve, share);
      return `translate(${x} ${y})`;
    })
    .remove();
}

/** Blocks 3–5, for one neighbour or for all. */
export function step(layer: Layer, drawing: Drawing, frame: Frame, sums: readonly Sum[]): void {
  const { shows, visit, visits } = frame;
  if (visit.block === 1) return;
  const { vertex, weight } = visit.current;
  for (const sum of sums) {
    const was = visits[0].table.find((row) => row.vertex === sum.vertex)?.predecessor ?? null;
    const [curve, old] = [vertex, was].map((from) => curveOf(drawing, from, sum.vertex));
    if (old && sum.lowered && (shows === 'step' || visit.block === 5)) {
      giveWay(layer, old, PAUSE, TRAVEL);
    }
    if (curve && (shows === 'step' || sum.open)) send(layer, curve, drawing.radius, weight, sum);
  }
}

/** The old weights fall out of their frames. */
function dropWeights(layer: Layer, { roads }: Drawing, { network }: Setup): void {
  layer
    .selectAll('text')
    .data(roads.filter(({ index, hidden }) => !hidden && network.edges[index].weight !== 1))
    .join('text')
    .attr('class', styles.fallen)
    .attr('x', ({ label }) => label.x)
    .attr('y', ({ label }) => label.y)
    .text(({ index }) => formatNumber(network.edges[index].weight))
    .transition()
    .delay(({ label }) => PAUSE + Math.abs(label.x - roads[0].label.x) / 2)
    .duration(FALL)
    .ease(easeCubicOut)
    .attr('y', ({ label }) => label.y + 34)
    .styleTween('opacity', () => (time) => String(1 - easeCubicIn(time)))
    .remove();
}

/** The routes after an edit. After the switch the whole tree grows anew, outwards from the start. */
export function change(layer: Layer, drawing: Drawing, before: Setup, now: Setup): void {
  const [old, table] = [before, now].map((setup): Table => finalTable(reliefOf(setup)));
  const isSwitch = before.unit !== now.unit;
  const depthOf = (vertex: string): number => (routeIn(table, vertex)?.stops.length ?? 2) - 2;
  const pace = isSwitch
    ? Math.min(GROW, (3 * GROW) / Math.max(1, ...table.map(({ vertex }) => depthOf(vertex))))
    : 0;
  table.forEach(({ vertex, predecessor }, at) => {
    const was = old[at].predecessor;
    if (was === predecessor && !isSwitch) return;
    const delay = isSwitch ? FALL / 2 + pace * depthOf(vertex) : 0;
    const [curve, lost] = [predecessor, was].map((from) => curveOf(drawing, from, vertex));
    if (curve) grow(layer, curve, delay);
    if (lost && was !== predecessor) giveWay(layer, lost, delay, GROW);
  });
  if (isSwitch && now.unit) dropWeights(layer, drawing, before);
}
