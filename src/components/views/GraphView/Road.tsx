import clsx from 'clsx';
import { memo, type ReactNode, type SVGProps } from 'react';
import type { DrawnRoad } from '../../../networks/picture/drawing';
import { rectOf } from '../../../networks/picture/geometry';
import { formatNumber } from '../../../text/numbers';
import type { RoadState } from './states';
import styles from './styles.module.css';

interface LineProps {
  readonly road: Pick<DrawnRoad, 'line' | 'arrow'>;
  readonly state: RoadState;
}

export const RoadLine = memo(function RoadLine({
  road: { line, arrow },
  state,
}: LineProps): ReactNode {
  return (
    <g className={styles.road} data-state={state}>
      <path d={line} />
      {arrow && <path d={arrow} className={styles.arrow} />}
    </g>
  );
});

interface WeightProps {
  readonly road: DrawnRoad;
  readonly unit: boolean;
  /** A short road is mostly its label, so that shows the state too. */
  readonly state: RoadState;
  readonly chosen?: boolean;
  readonly changed?: boolean;
  readonly propsOf?: (road: DrawnRoad) => SVGProps<SVGGElement>;
}

export const RoadWeight = memo(function RoadWeight({
  road,
  unit,
  state,
  chosen,
  changed,
  propsOf,
}: WeightProps): ReactNode {
  const { edge, label } = road;
  return (
    <g
      className={clsx(styles.weight, propsOf && styles.live)}
      data-edge={`${edge.from}–${edge.to}`}
      data-road={state}
      data-chosen={(chosen && !unit) || undefined}
      data-changed={(changed && !unit) || undefined}
      {...propsOf?.(road)}
    >
      {propsOf && (
        <rect
          className={styles.reach}
          {...rectOf({ ...label, width: label.width + 20, height: 44 })}
        />
      )}
      <rect className={styles.chip} rx="6" {...rectOf(label)} />
      <text x={label.x} y={label.y}>
        {state === 'closed' ? '×' : formatNumber(unit ? 1 : edge.weight)}
      </text>
    </g>
  );
});
