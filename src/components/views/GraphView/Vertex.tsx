import clsx from 'clsx';
import { createElement, memo, type ReactNode, type SVGProps } from 'react';
import type { Point } from '../../../networks/network';
import type { DrawnVertex } from '../../../networks/picture/drawing';
import { vertexShape } from '../../../networks/picture/vertexShape';
import type { VertexMark, VertexState } from './states';
import styles from './styles.module.css';

/** Without a name and a label it is a sample, for a legend or a sketch. */
interface Props extends Point, Partial<Omit<DrawnVertex, keyof Point>> {
  /** Its name stands beside it, and not inside. */
  readonly named?: boolean;
  readonly radius: number;
  readonly state: VertexState;
  readonly weight?: string;
  readonly mark?: VertexMark;
  readonly dim?: boolean;
  readonly centre?: boolean;
  readonly picked?: boolean;
  readonly propsOf?: (name: string) => SVGProps<SVGGElement>;
}

const TAP_RADIUS = 23;
const SQUEEZED = { textLength: 26, lengthAdjust: 'spacingAndGlyphs' };

export const Vertex = memo(function Vertex(props: Props): ReactNode {
  const { name = '', x, y, label, named, radius, state, weight, mark, centre, picked } = props;
  const handlers = props.propsOf?.(name);
  const shape = (className: string, larger: number): ReactNode => {
    const { tag, attributes } = vertexShape({ x, y }, radius + larger);
    return createElement(tag, { className, ...attributes });
  };
  const star = state === 'checked' ? '*' : '';
  const inside = named ? star : name + star;
  // In a named drawing the name and the weight share the label, one above the other.
  const shift = named && weight ? 8 : 0;
  return (
    <g
      className={clsx(styles.vertex, handlers && styles.live)}
      data-vertex={name}
      data-state={state}
      data-mark={mark}
      data-dim={props.dim || undefined}
      data-start={centre || undefined}
      data-picked={picked || undefined}
      {...handlers}
    >
      {handlers && <circle className={styles.reach} cx={x} cy={y} r={TAP_RADIUS} />}
      {(mark === 'current' || mark === 'wrong') && shape(styles.halo, 4.5)}
      {centre && shape(styles.start, 3)}
      {shape(styles.disc, 0)}
      {picked && shape(styles.ring, -3)}
      <text
        className={styles.inside}
        x={x}
        y={named ? y + 3 : y}
        {...(inside.length > 3 && SQUEEZED)}
      >
        {inside}
      </text>
      {named && <title>{name}</title>}
      {named && label && props.hides !== 'label' && (
        <text className={styles.name} x={label.x} y={label.y - shift}>
          {props.caption}
        </text>
      )}
      {weight && label && (
        <text className={styles.height} data-height x={label.x} y={label.y + shift}>
          {`(${weight})`}
        </text>
      )}
    </g>
  );
});
