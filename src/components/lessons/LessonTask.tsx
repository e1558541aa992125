import { useDoc } from '@docusaurus/plugin-content-docs/client';
import type { ReactNode } from 'react';
import { trainingAddress } from '../../practice/course';
import { Card, Hint, LinkButton, Row, Stack } from '../ui/controls';
import { StorageWarning } from '../ui/storage';
import { useCourse } from '../views/course/useCourse';
import styles from './styles.module.css';

/** A lesson's last word: the task that trains it, and how its checks stand. */
export function LessonTask(): ReactNode {
  const { id } = useDoc().metadata;
  const lesson = useCourse().find((each) => each.id === id);
  if (!lesson) throw new Error('<LessonTask> was used outside docs/lessons/.');
  const { checks, solved, done, task, resume } = lesson;
  return (
    <Card className={styles.narrow} aria-label="Завдання до уроку">
      <Stack>
        <p>
          <strong>«{lesson.taskTitle}»</strong>: новий граф на {task.size} вершин.
        </p>
        <Row className="screen-only">
          <LinkButton primary to={trainingAddress(lesson)}>
            Розв’язати завдання
          </LinkButton>
        </Row>
        <Hint className="screen-only">
          {done && 'Урок пройдено. '}Виконано вправ: {solved.length} із {checks.length}, з першої
          спроби — {lesson.atFirstTry}. {resume && <a href={resume}>До невиконаної вправи</a>}
        </Hint>
        <StorageWarning />
      </Stack>
    </Card>
  );
}
