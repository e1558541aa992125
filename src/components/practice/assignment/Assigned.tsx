import Head from '@docusaurus/Head';
import { useState, type ReactNode } from 'react';
import { ADDRESSES, idOf, type Assignment } from '../../../classroom/assignment';
import type { Student } from '../../../classroom/handIn';
import { StudentRecord } from '../../../classroom/records';
import { summaryOf, titleOf } from '../../../classroom/wording';
import { Button, Row } from '../../ui/controls';
import { StorageWarning, update, useStored } from '../../ui/storage';
import { StudentForm } from './StudentForm';
import { StudentTasks } from './StudentTasks';
import styles from './styles.module.css';

/** A teacher's assignment: who the student is, then their tasks. */
export function Assigned({ assignment }: { readonly assignment: Assignment }): ReactNode {
  const key = `student:${idOf(assignment)}`;
  const student = useStored(key, StudentRecord);
  const [editing, setEditing] = useState(false);
  const title = titleOf(assignment);

  function enter(entered: Student): void {
    const address = ADDRESSES.student(assignment);
    const record: StudentRecord = { version: 1, ...entered, title, address };
    update(key, StudentRecord, () => record);
    setEditing(false);
  }

  const frame = (content: ReactNode): ReactNode => (
    <div className={styles.page}>
      <Head>
        <title>{title}</title>
      </Head>
      <h1>{title}</h1>
      <p>{summaryOf(assignment)}</p>
      <StorageWarning />
      {content}
    </div>
  );

  if (!student || editing) {
    return frame(<StudentForm students={assignment.students} known={student} onEnter={enter} />);
  }
  return (
    <StudentTasks
      assignment={assignment}
      student={student}
      frame={(tasks) =>
        frame(
          <>
            <Row className={styles.student}>
              <strong>
                №&nbsp;{student.number}. {student.name}
              </strong>
              <Button aria-label="Змінити ім’я або номер" onClick={() => setEditing(true)}>
                Змінити
              </Button>
            </Row>
            {tasks}
          </>,
        )
      }
    />
  );
}
