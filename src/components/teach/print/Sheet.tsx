import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { datedTitleOf } from '../../../classroom/wording';
import { taskTitle, type Task } from '../../../practice/tasks';
import styles from './styles.module.css';

export interface Handout {
  readonly task: Task;
  /** Where the task comes from an assignment: that, and the student's number in the class list. */
  readonly assignment?: Assignment;
  readonly student?: number;
}

interface Props extends Handout {
  readonly isKey?: boolean;
  readonly children: ReactNode;
}

/** A worksheet takes a page of its own; keys share pages, but are never split. */
export function Sheet({ task, assignment, student, isKey, children }: Props): ReactNode {
  return (
    <article
      className={clsx(styles.sheet, isKey ? styles.key : styles.worksheet)}
      data-size={task.id.size}
    >
      {assignment && <small>{datedTitleOf(assignment)}</small>}
      <h2>
        {isKey && 'Відповіді. '}
        {student && `№\u00a0${student}. `}
        {taskTitle(task.id)}
      </h2>
      {children}
    </article>
  );
}
