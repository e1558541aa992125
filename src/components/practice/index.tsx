import { useState, type ReactNode } from 'react';
import { firstFresh } from '../../practice/progress/advice';
import { LESSON_PARAM, nameOf, wayOn } from '../../practice/progress/course';
import { withHelp } from '../../practice/tasks/helped';
import {
  decodeTaskId,
  encodeTaskId,
  taskAddress,
  type PracticeMode,
  type TaskId,
} from '../../practice/tasks/id';
import { makeTask, modeFor } from '../../practice/tasks';
import { Notice } from '../ui/controls';
import { useQueryParam } from '../ui/hooks/useQuery';
import { onDemand } from '../ui/onDemand';
import { Loading } from '../ui/Page';
import { StorageWarning } from '../ui/storage';
import { UpdateButton } from '../ui/Update';
import { useLessons, useMetTasks } from '../views/course/useCourse';
import { Assignments } from './Assignments';
import { NextTask } from './NextTask';
import { ProgressCard } from './ProgressCard';
import { attemptKey, useHistory } from './records';
import styles from './styles.module.css';
import { TaskPicker } from './TaskPicker';
import { TaskScreen } from './TaskScreen';

const AssignmentPage = onDemand(() => import('./assignment'), <Loading title="Завдання" />);

/** The task or assignment that the address names, or else the choice of one. */
export default function Practice(): ReactNode {
  const name = useQueryParam('task');
  const asked = useQueryParam('mode');
  const [set, own] = [useQueryParam('set'), useQueryParam('own')];
  const code = set ?? own;
  if (code !== null) return <AssignmentPage code={code} alone={set === null} />;
  const id = name === null ? null : decodeTaskId(name);
  if (id) {
    const mode = modeFor(id.kind, asked);
    return <Variant key={`${name} ${mode}`} id={id} mode={mode} />;
  }

  return (
    <>
      <h1>Вправи</h1>
      <p>
        Заповнюйте таблиці самі. Якщо помилитеся, сайт спершу поставить навідне запитання, потім
        нагадає правило і лише тоді покаже розв’язання.
      </p>
      {name !== null && (
        <Notice tone="warning" role="alert">
          Такого завдання немає: посилання пошкоджене або створене в новішій версії сайту. Оновіть
          сторінку або виберіть завдання нижче. <UpdateButton />
        </Notice>
      )}
      <StorageWarning />
      <div className={styles.columns}>
        <div>
          <Assignments />
          <NextTask />
          <TaskPicker />
        </div>
        <ProgressCard />
      </div>
    </>
  );
}

/** A lesson's task leads back to that lesson, and on along the course. */
function Variant({ id, mode }: { readonly id: TaskId; readonly mode: PracticeMode }): ReactNode {
  const lessons = useLessons();
  const met = useMetTasks();
  const name = useQueryParam(LESSON_PARAM);
  const at = lessons.findIndex((lesson) => nameOf(lesson) === name);
  const lesson = at < 0 ? null : lessons[at];
  const query = lesson ? `&${LESSON_PARAM}=${name}` : '';
  const isThis = (other: TaskId): boolean => encodeTaskId(other) === encodeTaskId(id);
  const helped =
    lesson?.task?.helped &&
    mode === 'training' &&
    isThis({ ...lesson.task.id, version: id.version });
  const [task] = useState(() => (helped ? withHelp(makeTask(id, mode)) : makeTask(id, mode)));
  const another = firstFresh(useHistory(), id.kind, id.size, (other) => !isThis(other));
  const setting = {
    back: lesson
      ? { to: `${lesson.address}#recap`, text: 'До уроку' }
      : { to: '/practice', text: 'Усі вправи' },
    onward: lesson ? wayOn(lessons, at, met) : undefined,
    storageKey: attemptKey(id, mode),
    another: taskAddress(another, mode) + query,
    addressIn: (other: PracticeMode) => taskAddress(id, other) + query,
  };
  return <TaskScreen task={task} mode={mode} setting={setting} />;
}
