import clsx from 'clsx';
import { memo, useMemo, type ReactNode } from 'react';
import type { Relief } from '../../../algorithm';
import type { Plan } from '../../../networks/picture/drawing';
import { bandsOf } from '../../../networks/picture/terrain/contours';
import { blendTerrains, terrainOf, type Terrain } from '../../../networks/picture/terrain/grid';
import { useGlide } from '../../ui/hooks/useGlide';
import styles from './styles.module.css';
import { tintAt } from './tints';

/** The run's terrain. After an edit it flows into its new shape. */
export function useTerrain(relief: Relief, plan: Plan): Terrain {
  return useGlide(
    useMemo(() => terrainOf(relief, plan), [relief, plan]),
    blendTerrains,
  );
}

/** Colour and contour lines by height. */
export const Land = memo(function Land({ terrain }: { readonly terrain: Terrain }): ReactNode {
  return (
    <g data-land>
      {bandsOf(terrain).map(({ height, path }, at) => (
        <path
          key={at}
          className={clsx(styles.band, styles.tinted)}
          style={tintAt(height)}
          d={path}
        />
      ))}
    </g>
  );
});
