// What the exercises keep in the browser, and under which keys.
import { useMemo } from 'react';
import { nextTask, type Advice, type CheckMistakes } from '../../practice/progress/advice';
import type { History } from '../../practice/progress/history';
import { attemptAfter, recordMove } from '../../practice/progress/record';
import { FRESH_ATTEMPT, type Attempt } from '../../practice/attempts/attempt';
import {
  decodeTaskId,
  encodeTaskId,
  type PracticeMode,
  type TaskId,
} from '../../practice/tasks/id';
import { makeTask, modesOf, type Task } from '../../practice/tasks';
import { replay } from '../../practice/asking/replay';
import { openAnswer } from '../../stored/answers';
import { openAttempt } from '../../stored/attempts';
import { openRecord } from '../../stored/progress';
import { anchorOf, useLessons, useMetTasks } from '../views/course/useCourse';
import { read, update, useStored, useStoredGroup } from '../ui/storage';

interface KeptAttempt {
  readonly attempt: Attempt;
  readonly save: (attempt: Attempt) => void;
  /** Saves an answer or a hint, and for a variant enters it in the student's progress. */
  readonly record: (attempt: Attempt) => void;
}

export function attemptKey(id: TaskId, mode: PracticeMode): string {
  return `attempt:${mode}:${encodeTaskId(id)}`;
}

const movesOf = ({ answers, log }: Attempt): string => JSON.stringify([answers, log]);

export function useAttempt(task: Task, mode: PracticeMode, key: string): KeptAttempt {
  const attempt = useStored(key, openAttempt) ?? FRESH_ATTEMPT;

  /** A tab that was asleep has missed what another did. It catches up, and writes nothing over it. */
  function isBehind(): boolean {
    const now = read(key, openAttempt);
    if (!now || movesOf(now) === movesOf(attempt)) return false;
    update(key, openAttempt, () => now);
    return true;
  }

  function save(after: Attempt): void {
    if (!isBehind()) update(key, openAttempt, () => after);
  }

  function record(after: Attempt): void {
    if (isBehind()) return;
    if (task.id.variant === null) return save(after);
    const name = `task:${encodeTaskId(task.id)}`;
    const move = { task, mode, before: attempt, after, at: Date.now() };
    const marked = attemptAfter(read(name, openRecord), move);
    update(name, openRecord, (old) => recordMove(old, move));
    save(marked);
  }

  return { attempt, save, record };
}

export function useUnfinished(): Pick<Advice, 'id' | 'mode'>[] {
  const stored = useStoredGroup('attempt:', openAttempt);
  return useMemo(
    () =>
      [...stored].flatMap(([key, { answers, draft }]) => {
        const [modeName, name = ''] = key.split(':');
        const id = decodeTaskId(name);
        const mode = id && modesOf(id.kind).find((each) => each === modeName);
        const begun = draft !== null || answers.length > 0;
        return id && mode && begun && replay(makeTask(id, mode), answers).next
          ? [{ id, mode }]
          : [];
      }),
    [stored],
  );
}

export function useHistory(): History {
  const stored = useMetTasks();
  return useMemo(
    () =>
      [...stored].flatMap(([name, record]) => {
        const id = decodeTaskId(name);
        return id ? [{ ...record, id }] : [];
      }),
    [stored],
  );
}

export function useCheckMistakes(): CheckMistakes[] {
  const lessons = useLessons();
  const answers = useStoredGroup('check:', openAnswer);
  return useMemo(
    () =>
      lessons.flatMap(({ id, address, checks }) =>
        checks.flatMap((check) => {
          const made = answers.get(`${id}:${check}`)?.made;
          return made ? { ...made, address: `${address}#${anchorOf(check)}` } : [];
        }),
      ),
    [lessons, answers],
  );
}

export function useAdvice(): Advice {
  const [history, checks] = [useHistory(), useCheckMistakes()];
  return useMemo(() => nextTask(history, checks), [history, checks]);
}
