import Link from '@docusaurus/Link';
import { useRef, type ReactNode } from 'react';
import type { PracticeMode } from '../../../practice/tasks/id';
import { modesOf, taskTitle, type Task } from '../../../practice/tasks';
import type { Turn } from '../../../practice/asking/turn';
import { COLUMNS_NOTE, edgesText, legendOf, MODE_TITLES } from '../../../practice/tasks/words';
import { Button, CROSS, Hint, IconButton, LinkButton, Stack } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import type { Setting } from './setting';
import styles from './styles.module.css';

const MORE = 'M4 7h16M4 12h16M4 17h16';

interface Props {
  readonly task: Task;
  readonly mode: PracticeMode;
  /** Absent once the task is finished. */
  readonly turn?: Turn;
  readonly setting: Setting;
  readonly onRestart: () => void;
}

export function TaskBar({ task, mode, turn, setting, onRestart }: Props): ReactNode {
  const { id, setup } = task;
  const { student, back, addressIn } = setting;
  const menu = useRef<HTMLDialogElement>(null);
  const close = (): void => menu.current?.close();
  return (
    <div className={styles.bar}>
      <Link to={back.to} className={styles.leave} aria-label={back.text} title={back.text}>
        <svg width="22" height="22" viewBox="0 0 24 24" aria-hidden>
          <path d={CROSS} />
        </svg>
      </Link>
      <div className={styles.titles}>
        <h1>
          {student && <bdi>{student}</bdi>}
          <span>
            {student && ' · '}
            {taskTitle(id)}
          </span>
          {!student && (
            <span aria-hidden>
              {id.variant === null ? 'Власна мережа' : `Варіант ${id.variant}`}
            </span>
          )}{' '}
          · {MODE_TITLES[mode].toLowerCase()}
        </h1>
        <h2>{turn?.heading ?? 'Підсумок'}</h2>
      </div>
      <IconButton label="Про завдання" icon={MORE} onClick={() => menu.current?.showModal()} />
      <progress className="progress-line" aria-label="Виконано" value={turn?.progress ?? 1} />
      <dialog ref={menu} className={styles.menu} aria-label="Про завдання">
        <Stack>
          <p>
            <strong>{taskTitle(id)}</strong>
            <br />
            Початкова вершина — {setup.source}.
          </p>
          {turn && (
            <p>
              <RichText text={turn.prompt} />
            </p>
          )}
          {task.fullNames && <Hint>Вершини: {legendOf(task)}.</Hint>}
          {id.variant === null && <Hint>Ребра: {edgesText(task)}.</Hint>}
          <Hint>
            <RichText text={COLUMNS_NOTE} />
          </Hint>
          <Button primary onClick={close}>
            Повернутися до завдання
          </Button>
          {setting.another && <LinkButton to={setting.another}>Інші числа</LinkButton>}
          {addressIn && (
            <>
              <Button
                onClick={() => {
                  close();
                  onRestart();
                }}
              >
                Почати спочатку
              </Button>
              {modesOf(id.kind)
                .filter((other) => other !== mode)
                .map((other) => (
                  <LinkButton key={other} to={addressIn(other)}>
                    Режим «{MODE_TITLES[other]}»
                  </LinkButton>
                ))}
            </>
          )}
        </Stack>
      </dialog>
    </div>
  );
}
