import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Task } from '../../practice/variants';
import { taskTitle } from '../../practice/wording/tasks';
import styles from './styles.module.css';

interface Props {
  readonly task: Task;
  readonly isKey?: boolean;
  readonly children: ReactNode;
}

/** A worksheet takes a page of its own; keys share pages, but are never split. */
export function Sheet({ task, isKey, children }: Props): ReactNode {
  return (
    <article
      className={clsx(styles.sheet, isKey ? styles.key : styles.worksheet)}
      data-size={task.id.size}
    >
      <h2>
        {isKey && 'Відповіді. '}
        {taskTitle(task.id)}
      </h2>
      {children}
    </article>
  );
}
