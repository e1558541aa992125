import type { PropsWithChildren, ReactNode } from 'react';
import { usePrinting } from '../../ui/hooks/usePrinting';
import styles from './styles.module.css';

export function Recap({ children }: PropsWithChildren): ReactNode {
  return (
    <div className={styles.recap}>
      <h2 id="recap">Підсумок</h2>
      {children}
    </div>
  );
}

/** Marks a beat that the course does not ask for. */
export function Beyond(): ReactNode {
  return <p className={styles.beyond}>Поза підручником</p>;
}

/** Words about the stage or a check, which a printout does not have. */
export function OnScreen({ children }: PropsWithChildren): ReactNode {
  return <span className="screen-only">{children}</span>;
}

/** A remark that opens on request, and on paper. */
export function Note({
  title,
  children,
}: PropsWithChildren<{ readonly title: string }>): ReactNode {
  return (
    <details className={styles.note} open={usePrinting() || undefined}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
