import type { ReactNode } from 'react';
import { parcelsAt } from '../../../networks/picture/terrain/traffic';
import type { TerrainProps } from '.';
import styles from './styles.module.css';

/** An envelope, centred on the origin. */
export const ENVELOPE = (
  <g className={styles.envelope}>
    <rect x="-7" y="-5" width="14" height="10" rx="1" />
    <path d="M-7-5l7 5.5l7-5.5" />
  </g>
);

/** The mail on the roads at this level, each `size` times as large as an envelope. */
export function Parcels({
  relief,
  plan,
  level,
  size = 1,
}: TerrainProps & {
  readonly size?: number;
}): ReactNode {
  return parcelsAt(relief, plan, level).map(({ key, x, y }) => (
    <g key={key} data-parcel transform={`translate(${x} ${y}) scale(${size})`}>
      {ENVELOPE}
    </g>
  ));
}
