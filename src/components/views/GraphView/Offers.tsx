import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';
import type { Drawing } from '../../../networks/drawing';
import { rectOf } from '../../../networks/geometry';
import type { Marks } from '../../../networks/marks';
import { formatNumber } from '../../../text/numbers';
import { afterPaint } from '../../ui/afterPaint';
import styles from './styles.module.css';

/** Each computed weight travels from the checked vertex to the neighbour it is offered to. */
export function Offers({
  drawing,
  marks,
}: {
  readonly drawing: Drawing;
  readonly marks: Marks;
}): ReactNode {
  // Starting an animation is dear, so the step is painted first.
  const [started, setStarted] = useState<Marks>({});
  useEffect(() => {
    return afterPaint(() => setStarted(marks));
  }, [marks]);
  const { current, targets = [], offered = [] } = started;
  const from = drawing.vertices.find(({ name }) => name === current);
  return offered.map((weight, at) => {
    const to = drawing.vertices.find(({ name }) => name === targets[at]);
    if (!from || !to) return null;
    const text = formatNumber(weight);
    const way = {
      '--from': `translate(${from.x}px, ${from.y}px)`,
      '--to': `translate(${to.x}px, ${to.y}px)`,
    };
    return (
      <g
        key={JSON.stringify([from.name, to.name])}
        className={styles.offer}
        style={way as CSSProperties}
        aria-hidden
      >
        <rect rx="10" {...rectOf({ x: 0, y: 0, width: text.length * 8 + 14, height: 20 })} />
        <text>{text}</text>
      </g>
    );
  });
}
