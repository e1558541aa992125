// What moves when one table follows another: a sum travels, a weight drops, a route gives way.
import { easeCubicInOut, timer } from 'd3';
import { useEffect, useState, type ReactNode } from 'react';
import type { Table } from '../../../algorithm';
import type { Point } from '../../../networks/network';
import type { Drawing } from '../../../networks/picture/drawing';
import { between, rectOf } from '../../../networks/picture/geometry';
import type { Marks } from '../../../networks/picture/marks';
import { formatWeight, type NoWeight } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { useReducedMotion } from '../../ui/hooks/useMediaQuery';
import styles from './styles.module.css';

interface Props {
  /** Old routes go under the labels, and the rest over them. */
  readonly layer: 'roads' | 'labels';
  readonly drawing: Drawing;
  readonly table: Table;
  readonly marks: Marks;
  readonly noWeight: NoWeight;
}

/** In milliseconds. The delay lets the step itself be painted first. */
const DELAY = 70;
const DURATION = 900;
const FALL = 22;

/** A number on its way, or a question about it. */
export function Pill({ text, x, y }: Point & { readonly text: string }): ReactNode {
  return (
    <g className={styles.pill} transform={`translate(${x} ${y})`}>
      <rect rx="10" {...rectOf({ x: 0, y: 0, width: 7.5 * text.length + 16, height: 20 })} />
      <text>{text}</text>
    </g>
  );
}

export function Motion({ layer, drawing, table, marks, noWeight }: Props): ReactNode {
  const calm = useReducedMotion();
  const key = JSON.stringify([table, marks.offered]);
  const [move, setMove] = useState({ key, before: table, after: table, share: 1 });
  if (move.key !== key) setMove({ key, before: move.after, after: table, share: 0 });
  const lowered = move.before.filter(({ vertex, weight }) =>
    table.some((row) => row.vertex === vertex && (row.weight ?? Infinity) < (weight ?? Infinity)),
  );
  const parts =
    layer === 'roads'
      ? lowered.filter(({ predecessor }) => predecessor !== null)
      : [...lowered, ...(marks.offered ?? [])];
  const moving = move.share < 1 && parts.length > 0 && !calm;

  useEffect(() => {
    if (!moving) return undefined;
    const clock = timer((time) => setMove((now) => ({ ...now, share: time / DURATION })), DELAY);
    return () => clock.stop();
  }, [key, moving]);
  if (!moving) return null;

  // The sum arrives first, and only then does it push the old weight and route out.
  const [travel, yielding] = [move.share / 0.6, (move.share - 0.6) / 0.4].map((share) =>
    easeCubicInOut(Math.max(0, Math.min(share, 1))),
  );
  const vertices = new Map(drawing.vertices.map((vertex) => [vertex.name, vertex]));

  if (layer === 'roads') {
    return lowered.map(({ vertex, predecessor }) => {
      const [from, to] = [vertices.get(predecessor ?? ''), vertices.get(vertex)];
      if (!from || !to) return null;
      const { x, y } = between(to, from, yielding);
      return <path key={vertex} className={styles.yields} d={`M${from.x} ${from.y}L${x} ${y}`} />;
    });
  }
  return (
    <g data-motion opacity={1 - yielding}>
      {lowered.map(({ vertex, weight }) => {
        const { label, hides } = vertices.get(vertex) ?? {};
        if (!label?.width || hides || drawing.named) return null;
        return (
          <g key={vertex} className={styles.drops} transform={`translate(0 ${FALL * yielding})`}>
            <rect rx="6" {...rectOf(label)} />
            <text x={label.x} y={label.y}>{`(${formatWeight(weight, noWeight)})`}</text>
          </g>
        );
      })}
      {marks.offered?.map((sum, at) => {
        const [from, to] = [marks.current, marks.targets?.[at]].map((v) => vertices.get(v ?? ''));
        if (!from || !to) return null;
        return <Pill key={to.name} text={formatNumber(sum)} {...between(from, to, travel)} />;
      })}
    </g>
  );
}
