import { useMemo, type ReactNode } from 'react';
import { encode } from 'uqr';
import styles from '../styles.module.css';

/** Past this the squares are too fine for a phone's camera. */
export const LONGEST_IN_QR = 1200;

export function QrCode({ link }: { readonly link: string }): ReactNode {
  const { size, data } = useMemo(() => encode(link, { border: 4 }), [link]);
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : '')),
  );
  return (
    <svg
      role="img"
      aria-label="QR-код посилання"
      className={styles.code}
      viewBox={`0 0 ${size} ${size}`}
    >
      <path d={squares.join('')} />
    </svg>
  );
}
