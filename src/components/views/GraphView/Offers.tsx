import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Drawing } from '../../../networks/picture/drawing';
import type { Marks } from '../../../networks/picture/marks';
import type { Point } from '../../../networks/network';
import { formatNumber } from '../../../text/numbers';
import { afterPaint } from '../../ui/afterPaint';
import { useReducedMotion } from '../../ui/hooks/useMediaQuery';
import styles from './styles.module.css';

const TIMING = { duration: 900, easing: 'ease-in-out' };

/**
 * Moving a shape of the SVG would repaint the whole graph in every frame. So the number is an HTML
 * element beside it, which the compositor moves alone. Gives a function that removes it.
 */
function send(plane: SVGGElement, text: string, from: Point, to: Point): () => void {
  const chip = Object.assign(document.createElement('span'), {
    className: styles.offer,
    textContent: text,
    ariaHidden: 'true',
  });
  plane.ownerSVGElement?.after(chip);
  const rest = chip.getBoundingClientRect();
  const matrix = plane.getScreenCTM() ?? new DOMMatrix();
  const [start, end] = [from, to].map((point) => {
    const { x, y } = new DOMPoint(point.x, point.y).matrixTransform(matrix);
    const shift = [x - rest.left - rest.width / 2, y - rest.top - rest.height / 2];
    return `translate(${shift[0]}px, ${shift[1]}px) scale(${matrix.a})`;
  });
  const way = { transform: [start, end, end], opacity: [1, 1, 0], offset: [0, 0.8, 1] };
  chip.animate(way, TIMING).onfinish = () => chip.remove();
  return () => chip.remove();
}

/** Each computed weight travels from the checked vertex to the neighbour it is offered to. */
export function Offers({
  drawing,
  marks,
}: {
  readonly drawing: Drawing;
  readonly marks: Marks;
}): ReactNode {
  const plane = useRef<SVGGElement>(null);
  const calm = useReducedMotion();
  const { current, targets = [], offered = [] } = marks;
  const placeOf = (name?: string): Point | undefined =>
    drawing.vertices.find((each) => each.name === name);

  const sendAll = useEffectEvent(() =>
    offered.flatMap((weight, at) => {
      const [from, to] = [placeOf(current), placeOf(targets[at])];
      return plane.current && from && to && !calm
        ? [send(plane.current, formatNumber(weight), from, to)]
        : [];
    }),
  );
  const journey = JSON.stringify([current, targets, offered]);
  useEffect(() => {
    let stops = [afterPaint(() => (stops = sendAll()))];
    return () => stops.forEach((stop) => stop());
  }, [journey]);
  return <g ref={plane} />;
}
