import type { ReactNode } from 'react';
import { parcelsAt } from '../../../networks/picture/terrain/traffic';
import type { TerrainProps } from '.';
import { ENVELOPE } from './Envelope';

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
