import clsx from 'clsx';
import type { ReactNode } from 'react';
import { StorageWarning } from '../../ui/storage';
import { anchorOf } from '../../views/course/useCourse';
import { useIsCurrent } from '../Lesson/context';
import styles from './styles.module.css';
import { useAnswer } from './useAnswer';

interface Props {
  readonly id: string;
  /** A check, which is left out on paper and without scripts. */
  readonly computed?: boolean;
  readonly children: ReactNode;
}

/** The labelled group round a check or a question. */
export function Frame({ id, computed, children }: Props): ReactNode {
  const { number, answer } = useAnswer(id);
  const isCurrent = useIsCurrent();
  return (
    <div
      id={anchorOf(id)}
      role="group"
      aria-label={`Вправа ${number}${answer?.done ? ', виконано' : ''}`}
      className={clsx(styles.frame, computed && [styles.computed, 'screen-only'])}
      data-done={answer?.done || undefined}
    >
      {isCurrent && <StorageWarning brief />}
      {children}
    </div>
  );
}
