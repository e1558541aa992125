import Link from '@docusaurus/Link';
import clsx from 'clsx';
import type { ReactNode } from 'react';
import {
  finalAddress,
  isFinalDone,
  trainingAddress,
  type Met,
  type Way,
} from '../../../practice/progress/course';
import { encodeTaskId } from '../../../practice/tasks/id';
import { counted } from '../../../text/plural';
import { LinkButton } from '../../ui/controls';
import { useStored } from '../../ui/storage';
import { LAST_PLACE, openPlace, type LastPlace } from '../../../stored/lastPlace';
import { useCourse, useMetTasks, type LessonProgress } from '../../views/course/useCourse';
import styles from './styles.module.css';

/** The lesson that the reader left; if they left at its end, the next unfinished one of the book's. */
function nextLesson(
  lessons: readonly LessonProgress[],
  last: LastPlace | null,
): LessonProgress | undefined {
  const begun = lessons.findLast((lesson) => lesson.begun);
  const at = lessons.findIndex(({ id }) => id === (last?.lesson ?? begun?.id));
  if (at >= 0 && last && !last.ended) return lessons[at];
  const ahead = lessons.slice(Math.max(at, 0));
  return ahead.find(({ done, beyond }, index) => !done && (index === 0 || !beyond));
}

function statusOf(lesson: LessonProgress, met: Met): ReactNode {
  const { begun, done, solved, checks, task } = lesson;
  if (!begun && !done) return counted(checks.length, ['вправа', 'вправи', 'вправ']);
  if (!done) return `Вправ: ${solved.length} із ${checks.length}`;
  if (!task) return 'Урок пройдено';
  if (met.get(encodeTaskId(task.id))?.solved) return 'Урок і завдання виконано';
  return <Link to={trainingAddress(lesson, task)}>Завдання «{task.title}»</Link>;
}

/** The button that starts or continues the course, and two shortcuts. */
export function WayIn(): ReactNode {
  const lessons = useCourse();
  const met = useMetTasks();
  const last = useStored(LAST_PLACE, openPlace);
  const current = nextLesson(lessons, last);

  function nextStep(): Way {
    if (!last && !lessons.some(({ begun }) => begun)) {
      return { to: lessons[0].address, text: 'Почати з першого уроку' };
    }
    if (current) {
      const query = last?.net ? `?net=${encodeURIComponent(last.net)}` : '';
      const place =
        current.id === last?.lesson
          ? `${query}#beat-${last.beat}`
          : current.begun && current.resume;
      return { to: current.address + (place || ''), text: `Продовжити: урок ${current.number}` };
    }
    return isFinalDone(met)
      ? { to: '/practice', text: 'Курс пройдено: до вправ' }
      : { to: finalAddress(met), text: 'Продовжити: репетиція' };
  }

  const { to, text } = nextStep();
  return (
    <div className={clsx(styles.wayIn, 'screen-only')}>
      <LinkButton primary to={to}>
        {text}
      </LinkButton>
      <a href="#short-path">Завтра контрольна</a>
      <Link to="/lab">Моя мережа</Link>
    </div>
  );
}

/** The whole course in order. */
export function CoursePath(): ReactNode {
  const lessons = useCourse();
  const met = useMetTasks();
  const current = nextLesson(lessons, useStored(LAST_PLACE, openPlace));
  const finished = isFinalDone(met);
  const final = finalAddress(met);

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
      {statusOf(lesson, met)}
    </Stop>
  );
  return (
    <nav aria-label="Курс" className={styles.course}>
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
