import type { ReactNode } from 'react';
import styles from './styles.module.css';

interface Props {
  readonly done: readonly boolean[];
  readonly large?: boolean;
}

/** Repeats a count that stands beside it in words. */
export function Dots({ done, large }: Props): ReactNode {
  return (
    <span className={styles.dots} data-large={large} aria-hidden>
      {done.map((filled, at) => (
        <i key={at} data-done={filled || undefined} />
      ))}
    </span>
  );
}
