import Link from '@docusaurus/Link';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { FRESH_ATTEMPT } from '../../practice/attempt';
import { taskAddress, type PracticeMode, type TaskId } from '../../practice/taskId';
import { replay } from '../../practice/turns';
import { makeTask } from '../../practice/variants';
import { KIND_TITLES, MODE_TITLES } from '../../practice/wording/tasks';
import { Button, Hint, LinkButton, Row } from '../ui/controls';
import { StorageWarning } from '../ui/storage';
import { useAttempt } from './records';
import { Review } from './Review';
import styles from './styles.module.css';
import { TurnCard } from './TurnCard';

export function TaskPage({
  id: { kind, size, variant },
  mode,
}: {
  readonly id: TaskId;
  readonly mode: PracticeMode;
}): ReactNode {
  const task = useMemo(() => makeTask({ kind, size, variant }), [kind, size, variant]);
  const [attempt, save] = useAttempt(task.id, mode);
  const { done, next } = replay(task, attempt.answers);
  const otherMode = mode === 'test' ? 'training' : 'test';
  const page = useRef<HTMLDivElement>(null);
  const acted = useRef(false);

  // Only the address's query changed, and the router does not scroll for that.
  useEffect(() => {
    scrollTo(0, 0);
  }, []);
  // A new question takes the focus, unless it came from storage or another tab.
  useEffect(() => {
    if (acted.current) page.current?.querySelector('h2')?.focus();
    acted.current = false;
  });

  const saveAndFocus: typeof save = (changed) => {
    acted.current = changed.answers.length !== attempt.answers.length;
    save(changed);
  };

  function restart(): void {
    if (!next || confirm('Стерти введені відповіді й почати це завдання спочатку?')) {
      saveAndFocus(FRESH_ATTEMPT);
    }
  }

  return (
    <div ref={page}>
      <h1 className={styles.title}>{KIND_TITLES[kind]}</h1>
      <Hint>
        <Link to="/practice">Усі вправи</Link> · {size} вершин · варіант {variant} ·{' '}
        {MODE_TITLES[mode].toLowerCase()} · початкова вершина — <strong>{task.setup.source}</strong>
      </Hint>
      <StorageWarning />
      {next ? (
        <TurnCard
          key={done.length}
          task={task}
          mode={mode}
          turn={next}
          attempt={attempt}
          onAttempt={saveAndFocus}
        />
      ) : (
        <Review task={task} mode={mode} done={done} attempt={attempt} />
      )}
      <Row>
        <Button onClick={restart}>Почати спочатку</Button>
        <LinkButton to={taskAddress(task.id, otherMode)}>
          Режим «{MODE_TITLES[otherMode]}»
        </LinkButton>
      </Row>
    </div>
  );
}
