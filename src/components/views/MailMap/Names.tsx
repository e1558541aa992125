import { memo, useMemo, useRef, type ReactNode } from 'react';
import { fontSizeAt, labelMap } from '../../../networks/picture/mapLabels';
import { UKRAINE_PLAN as PLAN } from '../../../networks/ready/ukraineMap';
import { usePrinting } from '../../ui/hooks/usePrinting';
import { useSize } from '../../ui/hooks/useSize';
import styles from './styles.module.css';

interface Props {
  /** These two are always named. */
  readonly source: string;
  readonly latest: string;
}

const ON_A_SMALL_PHONE = 326;
/** A name is set from the end that is nearest to its dot, since its font may be narrower than its box. */
const ANCHORS = ['end', 'middle', 'start'] as const;

/**
 * A layer over the map, in pixels, so that the names stay one size while the map scales. The printed
 * map cannot be measured, so there they scale with it.
 */
export const Names = memo(function Names({ source, latest }: Props): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const measured = useSize(layer, { width: ON_A_SMALL_PHONE, height: 0 }).width;
  const printing = usePrinting();
  const width = printing ? ON_A_SMALL_PHONE : measured;
  const height = (width * PLAN.bounds.height) / PLAN.bounds.width;
  const labelsWith = useMemo(() => labelMap(PLAN, width, source), [width, source]);
  return (
    <div ref={layer} className={styles.names} aria-hidden>
      <svg
        key={width}
        fontSize={fontSizeAt(width)}
        viewBox={printing ? `0 0 ${width} ${height}` : undefined}
      >
        {labelsWith(latest).map(({ name, side, ...box }) => (
          <text
            key={name}
            x={box.x - (side * box.width) / 2}
            y={box.y}
            dy="0.33em"
            textAnchor={ANCHORS[side + 1]}
            data-latest={name === latest || undefined}
          >
            {name}
          </text>
        ))}
      </svg>
    </div>
  );
});
