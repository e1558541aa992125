import { useId, type ReactNode } from 'react';
import type { Relief } from '../../../algorithm';
import type { Plan } from '../../../networks/drawing';
import { rectOf } from '../../../networks/geometry';
import { landBelow } from '../../../networks/terrain/contours';
import { coveredRoads } from '../../../networks/terrain/traffic';
import { Land, useGround } from './Land';
import styles from './styles.module.css';

export interface TerrainProps {
  readonly relief: Relief;
  readonly plan: Plan;
  readonly level: number;
}

/** Land and water, for `GraphView` to stand on. */
export function Terrain({ relief, plan, level }: TerrainProps): ReactNode {
  const id = useId();
  const ground = useGround(relief, plan);
  const lake = landBelow(ground, level / ground.top);
  // The lake comes from a grid. These come from the log, and keep every road true.
  const channels = coveredRoads(relief, plan, level);
  return (
    <g clipPath={`url(#${id}-frame)`} aria-hidden>
      <clipPath id={`${id}-frame`}>
        <rect rx="9" {...rectOf(plan.bounds)} />
      </clipPath>
      <pattern id={`${id}-waves`} width="44" height="30" patternUnits="userSpaceOnUse">
        <path className={styles.waves} d="M2 8q3-4 6 0t6 0M24 23q3-4 6 0t6 0" />
      </pattern>
      <Land ground={ground} />
      <g className={styles.water} data-level={level}>
        <path className={styles.bank} d={channels} />
        <path className={styles.shore} d={lake} />
        <path className={styles.channel} d={channels} />
        <path className={styles.lake} d={lake} />
        <path fill={`url(#${id}-waves)`} d={lake} />
      </g>
    </g>
  );
}
