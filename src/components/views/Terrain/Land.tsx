import clsx from 'clsx';
import { memo, useMemo, type ReactNode } from 'react';
import type { Relief } from '../../../algorithm';
import type { Plan } from '../../../networks/picture/drawing';
import { bandsOf } from '../../../networks/picture/terrain/contours';
import { blendGrounds, groundOf, type Ground } from '../../../networks/picture/terrain/ground';
import { useGlide } from '../../ui/hooks/useGlide';
import styles from './styles.module.css';
import { tintAt } from './tints';

/** The run's ground. After an edit it flows into its new shape. */
export function useGround(relief: Relief, plan: Plan): Ground {
  return useGlide(
    useMemo(() => groundOf(relief, plan), [relief, plan]),
    blendGrounds,
  );
}

/** Colour and contour lines by height. */
export const Land = memo(function Land({ ground }: { readonly ground: Ground }): ReactNode {
  return (
    <g data-land>
      {bandsOf(ground).map(({ height, path }, at) => (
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
