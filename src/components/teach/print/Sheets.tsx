import { memo, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { tasksFor, type Series } from '../../../classroom/tasks';
import { makeTask } from '../../../practice/tasks';
import { Hint } from '../../ui/controls';
import { GroupKeys } from './GroupKeys';
import { Key } from './Key';
import type { Handout } from './Sheet';
import styles from './styles.module.css';
import { Worksheet } from './Worksheet';

const PREVIEWED = 3;

/** What goes to the printer at once. */
export interface Job {
  readonly paper: 'worksheets' | 'group' | 'keys';
  /** The numbers are its students'. Without it they are variants of `series`. */
  readonly assignment: Assignment | null;
  readonly series: Series;
  readonly numbers: readonly number[];
}

function handoutsOf({ assignment, series }: Job, numbers: readonly number[]): Handout[] {
  return numbers.flatMap((number): Handout[] =>
    assignment
      ? tasksFor(assignment, number).map(({ task }) => ({ task, student: number, assignment }))
      : [{ task: makeTask({ ...series, variant: number }) }],
  );
}

interface Props {
  readonly job: Job;
  readonly isPrinted: boolean;
}

/** The screen shows the first few sheets. The rest are made only for the printer. */
export const Sheets = memo(function Sheets({ job, isPrinted }: Props): ReactNode {
  const { paper, assignment, numbers } = job;
  if (paper === 'group') return <GroupKeys handouts={handoutsOf(job, numbers)} />;
  const Paper = paper === 'keys' ? Key : Worksheet;
  const each = assignment?.count ?? 1;
  const needed = isPrinted ? numbers : numbers.slice(0, Math.ceil(PREVIEWED / each));
  const sheets = handoutsOf(job, needed).map((handout, at) => <Paper key={at} {...handout} />);
  const total = numbers.length * each;
  return (
    <>
      {total > PREVIEWED && (
        <Hint className="screen-only">
          Показано завдань: {PREVIEWED} із {total}. До друку підуть усі.
        </Hint>
      )}
      {sheets.slice(0, PREVIEWED)}
      {isPrinted && <div className={styles.rest}>{sheets.slice(PREVIEWED)}</div>}
    </>
  );
});
