import { useMemo, type ReactNode } from 'react';
import {
  decodeTaskId,
  modeFor,
  taskAddress,
  type PracticeMode,
  type TaskId,
} from '../../practice/taskId';
import { makeTask } from '../../practice/variants';
import { Notice } from '../ui/controls';
import { useQueryParam } from '../ui/hooks/useQuery';
import { StorageWarning } from '../ui/storage';
import { NextTask } from './NextTask';
import { ProgressCard } from './ProgressCard';
import { attemptKey } from './records';
import styles from './styles.module.css';
import { TaskPicker } from './TaskPicker';
import { TaskScreen } from './TaskScreen';

/** The task that the address names, or else the choice of one. */
export function Practice(): ReactNode {
  const name = useQueryParam('task');
  const asked = useQueryParam('mode');
  const id = name === null ? null : decodeTaskId(name);
  if (id) {
    const mode = modeFor(id.kind, asked);
    return <Variant key={`${name} ${mode}`} {...id} mode={mode} />;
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
          Такого завдання немає: мабуть, посилання пошкоджене. Виберіть завдання нижче.
        </Notice>
      )}
      <StorageWarning />
      <div className={styles.columns}>
        <div>
          <NextTask />
          <TaskPicker />
        </div>
        <ProgressCard />
      </div>
    </>
  );
}

function Variant({
  kind,
  size,
  variant,
  mode,
}: TaskId & { readonly mode: PracticeMode }): ReactNode {
  const id = { kind, size, variant };
  const task = useMemo(() => makeTask({ kind, size, variant }, mode), [kind, size, variant, mode]);
  const setting = {
    storageKey: attemptKey(id, mode),
    back: { to: '/practice', text: 'Усі вправи' },
    addressIn: (other: PracticeMode) => taskAddress(id, other),
  };
  return <TaskScreen task={task} mode={mode} setting={setting} />;
}
