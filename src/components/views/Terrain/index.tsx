import { interpolateNumber } from 'd3';
import { useId, type ReactNode } from 'react';
import type { Plan } from '../../../networks/picture/drawing';
import { rectOf } from '../../../networks/picture/geometry';
import { landBelow } from '../../../networks/picture/terrain/contours';
import { coveredRoads, parcelsAt } from '../../../networks/picture/terrain/traffic';
import { isUkraine } from '../../../networks/ready/ukraine';
import { reliefOf, type Setup } from '../../../networks/setup';
import { useGlide } from '../../ui/hooks/useGlide';
import { Envelope } from './Envelope';
import { Land, useTerrain } from './Land';
import styles from './styles.module.css';

interface Props {
  readonly setup: Setup;
  readonly plan: Plan;
  readonly level: number;
  /** The level moves smoothly already, so the water must not trail behind it. */
  readonly exact?: boolean;
}

/** Land and water under a graph. The level flows from one step's to the next. */
export default function TerrainLayer({ setup, plan, level: target, exact }: Props): ReactNode {
  const id = useId();
  const relief = reliefOf(setup);
  const terrain = useTerrain(relief, plan);
  const level = useGlide(target, interpolateNumber, exact ? 0 : undefined);
  // Ukraine is never flooded (see MailMap), so there the level shows as mail on the roads.
  const isDry = isUkraine(setup.network);
  return (
    <>
      <g clipPath={`url(#${id})`} aria-hidden>
        <clipPath id={id}>
          <rect rx="9" {...rectOf(plan.bounds)} />
        </clipPath>
        <Land terrain={terrain} />
        {!isDry && (
          <Water
            level={level}
            lake={landBelow(terrain, level / terrain.top)}
            channels={coveredRoads(relief, plan, level)}
          />
        )}
      </g>
      {isDry &&
        parcelsAt(relief, plan, level).map((at) => <Envelope key={at.key} at={at} size={1.6} />)}
    </>
  );
}

interface WaterProps {
  readonly level: number;
  /** SVG paths. The lake comes from a grid; the channels come from the run, and are exact on every road. */
  readonly lake: string;
  readonly channels: string;
}

function Water({ level, lake, channels }: WaterProps): ReactNode {
  const id = useId();
  return (
    <g className={styles.water} data-level={level}>
      <pattern id={id} width="44" height="30" patternUnits="userSpaceOnUse">
        <path className={styles.waves} d="M2 8q3-4 6 0t6 0M24 23q3-4 6 0t6 0" />
      </pattern>
      <path className={styles.bank} d={channels} />
      <path className={styles.shore} d={lake} />
      <path className={styles.channel} d={channels} />
      <path className={styles.lake} d={lake} />
      <path fill={`url(#${id})`} d={lake} />
    </g>
  );
}
