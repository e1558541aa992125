import type { ReactNode } from 'react';
import { decodeTaskId, modeFor } from '../../practice/taskId';
import { Notice } from '../ui/controls';
import { useQueryParam } from '../ui/hooks/useQuery';
import { StorageWarning } from '../ui/storage';
import { NextTask } from './NextTask';
import { ProgressCard } from './ProgressCard';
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
    return <TaskScreen key={`${name} ${mode}`} id={id} mode={mode} />;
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
