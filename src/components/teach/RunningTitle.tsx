import type { ReactNode } from 'react';
import type { Assignment } from '../../classroom/assignment';
import { datedTitleOf } from '../../classroom/wording';
import styles from './styles.module.css';

interface Props {
  readonly assignment: Assignment;
  readonly columns: number;
}

/** A row for a table's head, which a printer repeats on every page. */
export function RunningTitle({ assignment, columns }: Props): ReactNode {
  return (
    <tr className={styles.running}>
      <td colSpan={columns}>{datedTitleOf(assignment)}</td>
    </tr>
  );
}
