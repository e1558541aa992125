// What the exercises keep in the browser, and under which keys.
import { useMemo } from 'react';
import { FRESH_ATTEMPT, isAttempt, type Attempt } from '../../practice/attempt';
import type { Finding } from '../../practice/grading/findings';
import { isTaskRecord, recordAnswer, type History } from '../../practice/progress';
import { decodeTaskId, encodeTaskId, type PracticeMode, type TaskId } from '../../practice/taskId';
import { update, useStored, useStoredGroup } from '../ui/storage';

export function useAttempt(id: TaskId, mode: PracticeMode): [Attempt, (attempt: Attempt) => void] {
  const key = `attempt:${mode}:${encodeTaskId(id)}`;
  return [
    useStored(key, isAttempt) ?? FRESH_ATTEMPT,
    (attempt) => update(key, isAttempt, () => attempt),
  ];
}

export interface StoredAttempt {
  readonly id: TaskId;
  readonly mode: PracticeMode;
  readonly attempt: Attempt;
}

export function useAttempts(): StoredAttempt[] {
  const stored = useStoredGroup('attempt:', isAttempt);
  return useMemo(
    () =>
      [...stored].flatMap(([key, attempt]): StoredAttempt[] => {
        const [mode, name = ''] = key.split(':');
        const id = decodeTaskId(name);
        return id && (mode === 'test' || mode === 'training') ? [{ id, mode, attempt }] : [];
      }),
    [stored],
  );
}

export function saveResult(id: TaskId, found: readonly Finding[], solved: boolean): void {
  update(`task:${encodeTaskId(id)}`, isTaskRecord, (record) =>
    recordAnswer(record, found, solved, Date.now()),
  );
}

export function useHistory(): History {
  const stored = useStoredGroup('task:', isTaskRecord);
  return useMemo(
    () =>
      [...stored].flatMap(([name, record]) => {
        const id = decodeTaskId(name);
        return id ? [{ ...record, id }] : [];
      }),
    [stored],
  );
}
