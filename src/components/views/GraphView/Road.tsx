import clsx from 'clsx';
import { memo, type ReactNode, type SVGProps } from 'react';
import { reversed, routePaths, type Curve } from '../../../networks/picture/curves';
import { chipWidth } from '../../../networks/picture/drawing';
import { rectOf, type Box } from '../../../networks/picture/geometry';
import type { RoadLook, RoadState } from './states';
import styles from './styles.module.css';

interface LineProps extends RoadLook {
  readonly line: string;
  /** A one-way road's own arrowhead. */
  readonly arrow?: string | null;
  /** A route's arrowhead needs the road's curve, and the radius of the vertex that it meets. */
  readonly curve?: Curve;
  readonly radius?: number;
  readonly dim?: boolean;
}

export const RoadLine = memo(function RoadLine(props: LineProps): ReactNode {
  const { line, arrow, curve, radius = 0, state, leads } = props;
  const route =
    curve && leads && routePaths(leads === 'to' ? curve : reversed(curve), radius, Boolean(arrow));
  return (
    <g
      className={styles.road}
      data-state={state}
      data-leads={leads}
      data-dim={props.dim || undefined}
    >
      {(state === 'lit' || state === 'rival') && <path d={line} className={styles.glow} />}
      <path d={route?.line ?? line} />
      {route && <path d={route.head} className={styles.head} />}
      {arrow && <path d={arrow} className={styles.oneWay} data-one-way />}
    </g>
  );
});

interface WeightProps {
  readonly index: number;
  readonly name: string;
  readonly text: string;
  readonly label: Box;
  /** A short road is mostly its label, so that shows the state too. */
  readonly state: RoadState;
  readonly dim?: boolean;
  readonly chosen?: boolean;
  readonly changed?: boolean;
  readonly editing?: boolean;
  readonly propsOf?: (index: number) => SVGProps<SVGGElement>;
}

export const RoadWeight = memo(function RoadWeight(props: WeightProps): ReactNode {
  const { index, name, label, state, propsOf } = props;
  const text = state === 'closed' ? '×' : props.text;
  return (
    <g
      className={clsx(styles.weight, propsOf && styles.live)}
      data-edge={name}
      data-road={state}
      data-dim={props.dim || undefined}
      data-chosen={props.chosen || undefined}
      data-changed={props.changed || undefined}
      data-editing={props.editing || undefined}
      {...propsOf?.(index)}
    >
      {propsOf && (
        <rect
          className={styles.reach}
          {...rectOf({ ...label, width: label.width + 20, height: 44 })}
        />
      )}
      <rect className={styles.chip} rx="5" {...rectOf({ ...label, width: chipWidth(text) })} />
      <text x={label.x} y={label.y}>
        {text}
      </text>
    </g>
  );
});
