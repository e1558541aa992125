import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { anchorOf } from '../../views/course/useCourse';
import styles from './styles.module.css';
import type { KeptAnswer } from './useAnswer';

interface Props extends ComponentProps<'div'> {
  readonly id: string;
  readonly kept: KeptAnswer;
}

/** The card round a check or a question, with its number on the edge. */
export function Frame({ id, kept, className, children, ...rest }: Props): ReactNode {
  const done = kept.answer?.done ?? false;
  const name = `Вправа ${kept.number}`;
  return (
    <div
      id={anchorOf(id)}
      role="group"
      aria-label={done ? `${name}, виконано` : name}
      className={clsx(styles.card, className)}
      data-done={done || undefined}
      {...rest}
    >
      <span className={styles.badge} aria-hidden>
        {name}
        {done && ' ✓'}
      </span>
      {children}
    </div>
  );
}
