import Head from '@docusaurus/Head';
import { useMemo, type ReactNode } from 'react';
import { restarted } from '../../../practice/attempts/moves';
import { storyOf } from '../../../practice/attempts/story';
import type { PracticeMode } from '../../../practice/tasks/id';
import { taskTitle, type Task } from '../../../practice/tasks';
import { StorageWarning } from '../../ui/storage';
import { Ending } from '../Ending';
import { useAttempt } from '../records';
import type { Setting } from './setting';
import styles from './styles.module.css';
import { TaskBar } from './TaskBar';
import { TaskTurn } from './TaskTurn';

interface Props {
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly setting: Setting;
}

/** A task takes the whole window. */
export function TaskScreen({ task, mode, setting }: Props): ReactNode {
  const { attempt, save, record } = useAttempt(task, mode, setting.storageKey);
  const story = useMemo(() => storyOf(task, attempt), [task, attempt]);
  const { done, next } = story;

  function restart(): void {
    if (!next || confirm('Стерти введені відповіді й почати це завдання спочатку?')) {
      save(restarted(attempt));
    }
  }

  return (
    <div
      className={styles.screen}
      data-size={task.id.size}
      data-own={task.id.variant === null || undefined}
    >
      <Head>
        <title>{taskTitle(task.id)}</title>
        <html data-whole-window="" />
      </Head>
      <TaskBar task={task} mode={mode} turn={next?.turn} setting={setting} onRestart={restart} />
      <StorageWarning brief />
      {next ? (
        <TaskTurn
          key={done.length}
          task={task}
          mode={mode}
          story={next}
          attempt={attempt}
          onDraft={save}
          onMove={record}
        />
      ) : (
        <Ending task={task} mode={mode} attempt={attempt} story={story} onward={setting.onward} />
      )}
    </div>
  );
}
