import Link from '@docusaurus/Link';
import type { ReactNode } from 'react';
import {
  finalAddress,
  isFinalDone,
  trainingAddress,
  type Met,
  type Way,
} from '../../../practice/progress/course';
import { encodeTaskId } from '../../../practice/tasks/id';
import { LinkButton } from '../../ui/controls';
import { useStored } from '../../ui/storage';
import { LAST_PLACE, LastPlace } from '../../views/course/answers';
import { useCourse, useMetTasks, type LessonProgress } from '../../views/course/useCourse';
import styles from './styles.module.css';

/** Where the reader last stayed; from a finished lesson, the next of the book's that is not. */
function nextLesson(lessons: readonly LessonProgress[], last?: string): LessonProgress | undefined {
  const begun = lessons.findLast((lesson) => lesson.begun);
  const at = lessons.findIndex(({ id }) => id === (last ?? begun?.id));
  const ahead = lessons.slice(Math.max(at, 0));
  return ahead.find(({ done, beyond }, index) => !done && (index === 0 || !beyond));
}

function standingOf(lesson: LessonProgress, met: Met): ReactNode {
  const { done, solved, checks, task } = lesson;
  if (!done) return `Вправ: ${solved.length} із ${checks.length}`;
  if (!task) return 'Урок пройдено';
  if (met.get(encodeTaskId(task.id))?.solved) return 'Урок і завдання виконано';
  return <Link to={trainingAddress(lesson, task)}>Завдання «{task.title}»</Link>;
}

/** The whole course in order, under one button for the next thing to do. */
export function CoursePath(): ReactNode {
  const lessons = useCourse();
  const met = useMetTasks();
  const last = useStored(LAST_PLACE, LastPlace);
  const current = nextLesson(lessons, last?.lesson);
  const finished = isFinalDone(met);
  const final = finalAddress(met);

  function nextThing(): Way {
    if (!last && !lessons.some(({ begun }) => begun)) {
      return { to: lessons[0].address, text: 'Почати з першого уроку' };
    }
    if (current) {
      const place =
        current.id === last?.lesson ? `#beat-${last.beat}` : current.begun && current.resume;
      return { to: current.address + (place || ''), text: `Продовжити: урок ${current.number}` };
    }
    return finished
      ? { to: '/practice', text: 'Курс пройдено: до вправ' }
      : { to: final, text: 'Продовжити: репетиція' };
  }

  const next = nextThing();
  const stopOf = (lesson: LessonProgress): ReactNode => (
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
  );
  return (
    <nav aria-label="Курс" className={styles.course}>
      <LinkButton primary to={next.to}>
        {next.text}
      </LinkButton>
      <ol>
        {lessons.filter(({ beyond }) => !beyond).map(stopOf)}
        <Stop
          mark="★"
          done={finished}
          current={!current && !finished}
          way={{ to: final, text: 'Репетиція контрольної' }}
        >
          Повне розв’язання на новому графі
          <br />
          <Link to={finalAddress(met, 'paper')}>На папері</Link> ·{' '}
          <Link to={finalAddress(met, 'test', 'unitrehearsal')}>За одиничних ваг</Link>
        </Stop>
        {lessons.filter(({ beyond }) => beyond).map(stopOf)}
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
