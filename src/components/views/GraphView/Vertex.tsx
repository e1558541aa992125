import clsx from 'clsx';
import { memo, type ReactNode, type SVGProps } from 'react';
import type { Point } from '../../../networks/network';
import type { DrawnVertex } from '../../../networks/picture/drawing';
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

const SQUEEZED = { textLength: 26, lengthAdjust: 'spacingAndGlyphs' };

export const Vertex = memo(function Vertex(props: Props): ReactNode {
  const {
    name = '',
    x,
    y,
    label,
    named,
    radius,
    state,
    weight,
    mark,
    centre,
    picked,
    propsOf,
  } = props;
  const handlers = propsOf?.(name);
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
      {handlers && <circle className={styles.reach} cx={x} cy={y} r="23" />}
      {(mark === 'current' || mark === 'wrong') && (
        <circle className={styles.halo} cx={x} cy={y} r={radius + 4.5} />
      )}
      {centre && <circle className={styles.start} cx={x} cy={y} r={radius + 3} />}
      <circle className={styles.disc} cx={x} cy={y} r={radius} />
      {picked && <circle className={styles.ring} cx={x} cy={y} r={radius - 3} />}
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
