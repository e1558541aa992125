// The parts of an assignment that a Moodle bank has too.
import { useState, type ReactNode } from 'react';
import type { Assignment } from '../../../classroom/assignment';
import { MOST_STUDENTS } from '../../../classroom/limits';
import { tasksFor } from '../../../classroom/tasks';
import { sourcesBeside } from '../../../practice/tasks/own';
import { parseOrdinal } from '../../../practice/tasks/id';
import { Button, Field, Hint, Row, Select } from '../../ui/controls';
import { askOrdinal, SizeChoice } from '../../views/taskChoices';
import { TaskPicture } from '../../views/TaskPicture';
import styles from '../styles.module.css';

interface Props {
  readonly assignment: Assignment;
  readonly onChange: (assignment: Assignment) => void;
}

/** The size of the variants, or the source in a network from the lab. */
export function NetworkChoice({ assignment, onChange }: Props): ReactNode {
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

/** The size of the class and its field. It is null while the text is no such number. */
export function useStudents(
  initial: number,
  onLeave?: (students: number) => void,
): [students: number | null, field: ReactNode] {
  const [typed, setTyped] = useState(String(initial));
  const students = parseOrdinal(typed, MOST_STUDENTS);
  return [
    students,
    <Field
      key="students"
      label="Студентів у списку"
      className={styles.count}
      inputMode="numeric"
      value={typed}
      problem={students === null ? askOrdinal(MOST_STUDENTS) : null}
      onChange={setTyped}
      onBlur={() => students && onLeave?.(students)}
    />,
  ];
}
