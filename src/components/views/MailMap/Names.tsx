import { scaleLinear } from 'd3';
import { memo, useMemo, useRef, type ReactNode } from 'react';
import type { Plan } from '../../../networks/picture/drawing';
import { rectOf } from '../../../networks/picture/geometry';
import { labelMap } from '../../../networks/picture/mapLabels';
import { usePrinting } from '../../ui/hooks/usePrinting';
import { useSize } from '../../ui/hooks/useSize';
import styles from './styles.module.css';

interface Props {
  readonly plan: Plan;
  /** These two are always named. */
  readonly source: string;
  readonly latest: string;
}

const ON_A_SMALL_PHONE = 326;

/**
 * A layer over the map. On a screen it has no view box, so the names stay one size while the map
 * scales. The printed map cannot be measured, so there they scale with it.
 */
export const Names = memo(function Names({ plan, source, latest }: Props): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const printing = usePrinting();
  const measured = useSize(layer, { width: ON_A_SMALL_PHONE, height: 0 }).width;
  const width = printing ? ON_A_SMALL_PHONE : measured;
  const labels = useMemo(() => labelMap(plan, width, source), [plan, width, source]);
  const frame = rectOf(plan.bounds);
  const across = scaleLinear([frame.x, frame.x + frame.width], [0, 100]);
  const down = scaleLinear([frame.y, frame.y + frame.height], [0, 100]);
  return (
    <div ref={layer} className={styles.names} aria-hidden>
      <svg
        key={width}
        fontSize={labels.fontSize}
        viewBox={printing ? `0 0 ${width} ${(width * frame.height) / frame.width}` : undefined}
      >
        {labels.including(latest).map(({ place, dx, dy, anchor }) => (
          <text
            key={place.name}
            x={`${across(place.x).toFixed(2)}%`}
            y={`${down(place.y).toFixed(2)}%`}
            dx={dx.toFixed(1)}
            dy={(dy + 0.33 * labels.fontSize).toFixed(1)}
            textAnchor={anchor}
            data-latest={place.name === latest || undefined}
          >
            {place.name}
          </text>
        ))}
      </svg>
    </div>
  );
});
