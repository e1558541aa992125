import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import { finalAddress, isFinalDone, trainingAddress, type Met } from '../../../practice/course';
import { encodeTaskId } from '../../../practice/taskId';
import { LinkButton } from '../../ui/controls';
import { useCourse, useMetTasks, type LessonProgress } from '../../views/course/useCourse';
import styles from './styles.module.css';

interface Way {
  readonly to: string;
  readonly text: string;
}

function nextThing(lessons: readonly LessonProgress[], met: Met): Way {
  if (!lessons.some(({ begun }) => begun)) {
    return { to: lessons[0].address, text: 'Почати з першого уроку' };
  }
  const next = lessons.find(({ done }) => !done);
  if (next) {
    const place = next.solved.length > 0 ? next.resume : null;
    return { to: next.address + (place ?? ''), text: `Продовжити: урок ${next.number}` };
  }
  return isFinalDone(met)
    ? { to: '/practice', text: 'Курс пройдено: до вправ' }
    : { to: finalAddress(lessons, met), text: 'Продовжити: варіант на папері' };
}

function standingOf(lesson: LessonProgress, met: Met): ReactNode {
  const { done, solved, checks, task } = lesson;
  if (!done) return `Вправ: ${solved.length} із ${checks.length}`;
  if (met.get(encodeTaskId(task))?.solved) return 'Урок і завдання виконано';
  return <Link to={trainingAddress(lesson)}>Завдання «{lesson.taskTitle}»</Link>;
}

/** The whole course in order, under one button for the next thing to do. */
export function CoursePath(): ReactNode {
  const lessons = useCourse();
  const met = useMetTasks();
  const next = nextThing(lessons, met);
  const current = lessons.find(({ done }) => !done);
  const finished = isFinalDone(met);
  return (
    <nav aria-label="Курс" className={styles.course}>
      <LinkButton primary to={next.to}>
        {next.text}
      </LinkButton>
      <ol>
        {lessons.map((lesson) => (
          <Stop
            key={lesson.id}
            mark={String(lesson.number)}
            done={lesson.done}
            current={lesson === current}
            beyond={lesson.beyond}
            way={{ to: lesson.address, text: lesson.label.replace(/^\d+\. /, '') }}
          >
            {lesson.beyond && 'Поза підручником · '}
            {standingOf(lesson, met)}
          </Stop>
        ))}
        <Stop
          mark="★"
          done={finished}
          current={!current && !finished}
          way={{ to: finalAddress(lessons, met), text: 'Підсумок' }}
        >
          Новий варіант на папері, 8 вершин
        </Stop>
      </ol>
    </nav>
  );
}

interface StopProps {
  readonly mark: string;
  readonly done: boolean;
  readonly current: boolean;
  readonly beyond?: boolean;
  readonly way: Way;
  readonly children: ReactNode;
}

function Stop({ mark, done, current, beyond, way, children }: StopProps): ReactNode {
  return (
    <li
      data-done={done || undefined}
      data-beyond={beyond || undefined}
      aria-current={current ? 'step' : undefined}
    >
      <span className={styles.mark} aria-hidden>
        {done ? '✓' : mark}
      </span>
      <Link to={way.to} className={styles.title}>
        {way.text}
        {done && <span className="visually-hidden">: пройдено</span>}
      </Link>
      <small>{children}</small>
    </li>
  );
}
