import type { ReactNode } from 'react';
import type { Point } from '../../../networks/network';
import styles from './styles.module.css';

export function Envelope({ at, size }: { readonly at: Point; readonly size: number }): ReactNode {
  const transform = `translate(${at.x} ${at.y}) scale(${size})`;
  return (
    <g className={styles.envelope} transform={transform} data-parcel>
      <rect x="-7" y="-5" width="14" height="10" rx="1" />
      <path d="M-7-5l7 5.5l7-5.5" />
    </g>
  );
}
