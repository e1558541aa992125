// How an answer or a hint changes a variant's record.
import { scoreOf, type Score } from '../attempts/score';
import { isUntouched, type Attempt } from '../attempts/attempt';
import { isSolved, newMistakes, storyOf } from '../attempts/story';
import type { Task } from '../tasks';
import { newestVersion, type PracticeMode } from '../tasks/id';
import { BOOK_SIZE, type TaskRecord } from './history';

/** An answer or a hint, as the attempt before and after it. */
export interface Move {
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly before: Attempt;
  readonly after: Attempt;
  readonly at: number;
}

/**
 * The attempt after a move, marked `retry` unless it is the first on these numbers and no other has
 * come between. That mark alone says whether it counts: in the streak, and in the ending's words.
 */
export function attemptAfter(old: TaskRecord | null, { before, after }: Move): Attempt {
  const repeats = old && (isUntouched(before) || (old.retried && !old.debut));
  return repeats ? { ...after, retry: true } : after;
}

/** An attempt with no mistake or hint cannot be the first if the first one had either. */
export function isRetry(attempt: Attempt, score: Score, record?: TaskRecord): boolean {
  const firstFailed = record?.debut?.clean === false && record.debut.at !== record.at;
  return attempt.retry ?? (firstFailed && score.mistakes + score.hints === 0);
}

export function recordMove(old: TaskRecord | null, move: Move): TaskRecord {
  const { task, mode, before, after, at } = move;
  const { kind, size, version = 1 } = task.id;
  const story = storyOf(task, after);
  const { mistakes, hints, points } = scoreOf(task, after);
  const clean = mistakes + hints === 0;
  const { retry } = attemptAfter(old, move);
  const decides = !retry && (story.next === null || !clean);
  // With unit weights a wrong method often ends with a right table, which is all that paper shows.
  const proves = size >= BOOK_SIZE && !(task.onPaper && task.setup.unit);
  const debut = { at, mode, clean, counts: version === newestVersion(kind), proves };
  return {
    version: 3,
    at,
    solved: old?.solved === true || isSolved(story),
    mistakes: [...(old?.mistakes ?? []), ...newMistakes(task, before, after)],
    modes: [...new Set([...(old?.modes ?? []), mode])],
    shown: old?.shown === true || points.some(({ result }) => result === 'shown'),
    retried: old?.retried ?? retry,
    debut: old?.debut ?? (decides ? debut : null),
  };
}
