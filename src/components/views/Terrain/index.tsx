import { useId, type ReactNode } from 'react';
import type { Relief } from '../../../algorithm';
import type { Plan } from '../../../networks/picture/drawing';
import { rectOf } from '../../../networks/picture/geometry';
import { landBelow } from '../../../networks/picture/terrain/contours';
import type { Ground } from '../../../networks/picture/terrain/ground';
import { coveredRoads } from '../../../networks/picture/terrain/traffic';
import { Land, useGround } from './Land';
import styles from './styles.module.css';

export interface TerrainProps {
  readonly relief: Relief;
  readonly plan: Plan;
  readonly level: number;
}

/** Land and water, for `GraphView` to stand on. */
export function Terrain({ dry, ...props }: TerrainProps & { readonly dry?: boolean }): ReactNode {
  const id = useId();
  const ground = useGround(props.relief, props.plan);
  return (
    <g clipPath={`url(#${id})`} aria-hidden>
      <clipPath id={id}>
        <rect rx="9" {...rectOf(props.plan.bounds)} />
      </clipPath>
      <Land ground={ground} />
      {!dry && <Water ground={ground} {...props} />}
    </g>
  );
}

function Water({
  ground,
  relief,
  plan,
  level,
}: TerrainProps & { readonly ground: Ground }): ReactNode {
  const id = useId();
  const lake = landBelow(ground, level / ground.top);
  // The lake comes from a grid. These come from the log, and keep every road true.
  const channels = coveredRoads(relief, plan, level);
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
