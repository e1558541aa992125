import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import styles from './styles.module.css';

/** Controls side by side, wrapping when they must. */
export function Row({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx(styles.row, className)} {...rest} />;
}

/** Parts one under another, evenly spaced. */
export function Stack({ className, ...rest }: ComponentProps<'div'>): ReactNode {
  return <div className={clsx(styles.stack, className)} {...rest} />;
}

export function Card({ className, ...rest }: ComponentProps<'section'>): ReactNode {
  return <section className={clsx(styles.card, className)} {...rest} />;
}

interface NoticeProps extends ComponentProps<'div'> {
  readonly tone?: 'good' | 'bad' | 'warning';
}

export function Notice({ tone, className, ...rest }: NoticeProps): ReactNode {
  return <div className={clsx(styles.notice, tone && styles[tone], className)} {...rest} />;
}

/** Small print. */
export function Hint({ className, ...rest }: ComponentProps<'p'>): ReactNode {
  return <p className={clsx(styles.hint, className)} {...rest} />;
}

export function Disclosure({
  summary,
  children,
}: {
  readonly summary: string;
  readonly children?: ReactNode;
}): ReactNode {
  return (
    <details className={clsx(styles.disclosure, 'screen-only')}>
      <summary>{summary}</summary>
      {children}
    </details>
  );
}
