// An edit in motion: old weights fall, and routes grow and shrink.
import { easeCubicIn, easeCubicOut, interrupt, select, type Selection } from 'd3';
import { finalTable, routeIn } from '../../../../algorithm';
import { pathAlong, type Curve } from '../../../../networks/picture/curves';
import { curveAlong, type Drawing } from '../../../../networks/picture/drawing';
import { reliefOf, type Setup } from '../../../../networks/setup';
import { formatNumber } from '../../../../text/numbers';
import styles from './styles.module.css';

type Layer = Selection<SVGGElement, unknown, null, undefined>;

/** In milliseconds. */
const FALL = 800;
const GROW = 340;

/** A vertex's former route shrinks away from it. */
function shrinkRoute(layer: Layer, curve: Curve, delay: number): void {
  layer
    .append('path')
    .attr('class', styles.old)
    .attr('d', pathAlong(curve, 0, 1))
    .transition()
    .delay(delay)
    .duration(GROW)
    .attrTween('d', () => (time) => pathAlong(curve, 0, 1 - time))
    .remove();
}

/** The new route is already drawn, so it seems to grow as a cover over it shrinks. */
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
    .delay(({ label }) => Math.abs(label.x - roads[0].label.x) / 2)
    .duration(FALL)
    .ease(easeCubicOut)
    .attr('y', ({ label }) => label.y + 34)
    .styleTween('opacity', () => (time) => String(1 - easeCubicIn(time)))
    .remove();
}

/** After the switch the whole tree grows anew, outwards from the start. Returns a function that stops it. */
export function animateEdit(
  group: SVGGElement,
  drawing: Drawing,
  before: Setup,
  now: Setup,
  withRoutes: boolean,
): () => void {
  const layer = select(group);
  const [old, table] = [before, now].map((setup) => finalTable(reliefOf(setup)));
  const isSwitch = before.unit !== now.unit;
  const depthOf = (vertex: string): number => (routeIn(table, vertex)?.stops.length ?? 2) - 2;
  const pace = isSwitch
    ? Math.min(GROW, (3 * GROW) / Math.max(1, ...table.map(({ vertex }) => depthOf(vertex))))
    : 0;
  table.forEach(({ vertex, predecessor }, at) => {
    const was = old[at].predecessor;
    if (!withRoutes || (was === predecessor && !isSwitch)) return;
    const delay = isSwitch ? FALL / 2 + pace * depthOf(vertex) : 0;
    const [curve, lost] = [predecessor, was].map((from) => curveAlong(drawing, from, vertex));
    if (curve) grow(layer, curve, delay);
    if (lost && was !== predecessor) shrinkRoute(layer, lost, delay);
  });
  if (isSwitch && now.unit) dropWeights(layer, drawing, before);
  return () => [...group.children].forEach((part) => interrupt(part));
}
