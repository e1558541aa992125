import { interpolateNumber } from 'd3';
import type { ReactNode } from 'react';
import type { Network } from '../../../networks/network';
import { isUkraine } from '../../../networks/ready/ukraine';
import { useGlide } from '../../ui/hooks/useGlide';
import { Terrain, type TerrainProps } from '.';
import { Parcels } from './Parcels';

interface Props extends TerrainProps {
  readonly network: Network;
  /** The level moves smoothly already, so the water must not trail behind it. */
  readonly exact?: boolean;
}

/** The terrain under a step's graph. Its level flows from one step's to the next. */
export default function StepTerrain({ network, exact, ...terrain }: Props): ReactNode {
  const level = useGlide(terrain.level, interpolateNumber, exact ? 0 : undefined);
  // Ukraine is never flooded (see MailMap), so there the level shows as mail on the roads.
  const dry = isUkraine(network);
  return (
    <>
      <Terrain {...terrain} level={level} dry={dry} />
      {dry && <Parcels {...terrain} level={level} size={1.6} />}
    </>
  );
}
