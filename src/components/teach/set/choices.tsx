// The parts of an assignment that a Moodle bank has too.
import type { ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { MOST_STUDENTS } from '../../../classroom/limits';
import { tasksFor } from '../../../classroom/tasks';
import { sourcesBeside } from '../../../practice/tasks/own';
import { parseOrdinal } from '../../../practice/tasks/id';
import { Button, Hint, LiveField, Row, Select } from '../../ui/controls';
import { askOrdinal, SizeChoice } from '../../views/taskChoices';
import { TaskPicture } from '../../views/TaskPicture';
import styles from '../styles.module.css';

export interface AssignmentProps {
  readonly assignment: Assignment;
  readonly onChange: (assignment: Assignment) => void;
}

/** The size of the variants, or the source in a network from the lab. */
export function NetworkChoice({ assignment, onChange }: AssignmentProps): ReactNode {
  const { own, size } = assignment;
  if (!own) {
    return <SizeChoice value={size} onChange={(next) => onChange({ ...assignment, size: next })} />;
  }
  const sources = sourcesBeside(own, own.source);
  return (
    <>
      <TaskPicture task={tasksFor(assignment, 1)[0].task} />
      <Row>
        <Select
          label="Початок"
          value={own.source ?? ''}
          options={[['', 'у кожного свій'], ...sources.map((name) => [name, name] as const)]}
          onChange={(source) =>
            onChange({ ...assignment, own: { ...own, source: source || null } })
          }
        />
        <Button onClick={() => onChange({ ...assignment, own: undefined })}>
          Узяти готові варіанти
        </Button>
      </Row>
      {own.source === null && (
        <Hint>Придатних початкових вершин: {sources.length}. Студенти дістануть їх по черзі.</Hint>
      )}
    </>
  );
}

export function StudentsField({ assignment, onChange }: AssignmentProps): ReactNode {
  return (
    <LiveField
      label="Студентів у списку"
      className={styles.count}
      inputMode="numeric"
      value={String(assignment.students)}
      apply={(typed) => {
        const students = parseOrdinal(typed, MOST_STUDENTS);
        if (students === null) return { problem: askOrdinal(MOST_STUDENTS) };
        onChange({ ...assignment, students });
        return { value: String(students) };
      }}
    />
  );
}
