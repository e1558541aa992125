// What is kept about each variant that the student has answered.
import * as v from 'valibot';
import { scoreOf, type Score } from '../attempts/score';
import { isUntouched, type Attempt } from '../attempts/stored';
import { isSolved, newMistakes, storyOf } from '../attempts/story';
import { MODES, newestVersion, type Kind, type PracticeMode, type TaskId } from '../tasks/id';
import { type Task } from '../tasks';

const Version1 = v.object({
  /** When it was last answered, in milliseconds since 1970. */
  at: v.number(),
  solved: v.boolean(),
  /** Names from `MISTAKE_KINDS`, once for each time. Unknown names are kept and ignored. */
  mistakes: v.array(v.string()),
});

const Version2 = v.object({
  ...Version1.entries,
  version: v.literal(2),
  modes: v.array(v.picklist(MODES)),
  /** A worked step stood in for the student's own answer. */
  shown: v.boolean(),
  /** Some attempt at it was not the first. */
  retried: v.optional(v.literal(true)),
  /**
   * How the first attempt went. Its first mistake or hint decides it, so starting again wipes
   * nothing. Null while it is undecided, and for good once another attempt has come before that.
   */
  debut: v.nullable(
    v.object({
      at: v.number(),
      mode: v.picklist(MODES),
      clean: v.boolean(),
      /** Absent in a run from before mastery asked for the book's size. Such a run still counts. */
      strict: v.optional(v.literal(true)),
      /** The newest version of its kind at that time. */
      newest: v.optional(v.number()),
    }),
  ),
});

/** Every later version has these fields too. */
export const StoredRecord = Version1;

export type StoredRecord = v.InferOutput<typeof Version1>;
export type TaskRecord = v.InferOutput<typeof Version2>;
export type History = readonly (TaskRecord & { readonly id: TaskId })[];

export function openRecord(stored: StoredRecord): TaskRecord {
  if (v.is(Version2, stored)) return stored;
  const { at, solved, mistakes } = stored;
  // Version 1 kept no hints, so none of its runs is known to be unaided.
  const debut =
    solved || mistakes.length > 0 ? { at, mode: 'training' as const, clean: false } : null;
  return { version: 2, at, solved, mistakes, modes: ['training'], shown: false, debut };
}

/** The newest versions in the last release whose debuts did not name one. */
const NEWEST_UNNAMED: Partial<Record<Kind, number>> = { unit: 2, weight: 2 };

/**
 * A version is replaced when it can be won without the skill, so work on it counts no more. What was
 * earned before that stays.
 */
export function wasOutdated({ id, debut }: History[number]): boolean {
  const newest = debut?.newest ?? NEWEST_UNNAMED[id.kind] ?? 1;
  return debut?.strict === true && (id.version ?? 1) < newest;
}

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
export function attemptAfter(stored: StoredRecord | null, { before, after }: Move): Attempt {
  const old = stored && openRecord(stored);
  const repeats = old && (isUntouched(before) || (old.retried && !old.debut));
  return repeats ? { ...after, retry: true } : after;
}

/** Before attempts had that mark, only a clean one after a spoilt debut shows that it is a retry. */
export function isRetry(attempt: Attempt, score: Score, record?: TaskRecord): boolean {
  const spoilt = record?.debut?.clean === false && record.debut.at !== record.at;
  return attempt.retry ?? (spoilt && score.mistakes + score.hints === 0);
}

export function recordMove(stored: StoredRecord | null, move: Move): TaskRecord {
  const { task, mode, before, after, at } = move;
  const old = openRecord(stored ?? { at, solved: false, mistakes: [] });
  const story = storyOf(task, after);
  const { mistakes, hints, points } = scoreOf(task, after);
  const clean = mistakes + hints === 0;
  const { retry } = attemptAfter(stored, move);
  const newest = newestVersion(task.id.kind);
  const decides = !retry && (story.next === null || !clean);
  return {
    version: 2,
    at,
    solved: old.solved || isSolved(story),
    mistakes: [...old.mistakes, ...newMistakes(task, before, after)],
    modes: [...new Set([...(stored ? old.modes : []), mode])],
    shown: old.shown || points.some(({ result }) => result === 'shown'),
    retried: old.retried ?? retry,
    debut: old.debut ?? (decides ? { at, mode, clean, strict: true, newest } : null),
  };
}
