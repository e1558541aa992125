import type { ReactNode } from 'react';
import { titleOf } from '../../../classroom/wording';
import { kindOf } from '../../../practice/tasks';
import { Button, Card, Disclosure, Hint, Row, Stack } from '../../ui/controls';
import { forgetAssignment, resizeClass, setDraft } from '../assignments';
import styles from '../styles.module.css';
import { useStudents } from './choices';
import { Invitation, type InvitationProps } from './Invitation';

/** An assignment that has been set: its link, and the few things that may still be done to it. */
export function Created({ assignment, isNew }: InvitationProps): ReactNode {
  const [students, studentsField] = useStudents(assignment.students);

  function forget(): void {
    const question = `Вилучити з цього браузера «${titleOf(assignment)}» разом з усіма зібраними роботами?`;
    if (confirm(question)) forgetAssignment(assignment);
  }

  return (
    <div className={styles.columns}>
      <Invitation assignment={assignment} isNew={isNew} />
      <Card aria-label="Про завдання">
        <Stack>
          <h2>{titleOf(assignment)}</h2>
          <p>{assignment.kinds.map((kind) => kindOf(kind).title).join('. ')}.</p>
          <p role="status">Номерів у списку: {assignment.students}.</p>
          <Disclosure summary="Змінити кількість студентів">
            <Row className={styles.last}>
              {studentsField}
              <Button
                disabled={students === null || students === assignment.students}
                onClick={() => students && resizeClass(assignment, students)}
              >
                Змінити
              </Button>
            </Row>
            <Hint>
              Варіанти й зібрані роботи залишаться. Новим студентам надішліть оновлене посилання.
            </Hint>
          </Disclosure>
          <Row>
            <Button onClick={() => setDraft(assignment)}>Створити схоже</Button>
            <Button onClick={forget}>Вилучити завдання</Button>
          </Row>
        </Stack>
      </Card>
    </div>
  );
}
