// An attempt keeps only what the student did. Verdicts, stages and the score are derived.
import * as v from 'valibot';
import type { PracticeMode } from '../tasks/id';
import { replay, type Asked } from '../asking/replay';
import { mistakesIn } from '../asking/turn';

const Fields = v.record(v.string(), v.string());
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));
/** How much has been told: a question, the rule, or the worked step. */
const Stage = v.picklist([1, 2, 3]);

const Version1 = v.object({
  answers: v.array(Fields),
  draft: v.nullable(Fields),
  /** The last wrong answer to the turn in hand, and the hints open on it. */
  rejected: v.nullable(Fields),
  hintLevel: Count,
  /** Totals for the task. */
  hintsTaken: Count,
  slips: Count,
});

const Version2 = v.object({
  version: v.literal(2),
  answers: v.array(Fields),
  /** What stands in the form now, once it has been touched. */
  draft: v.nullable(Fields),
  /** What stood in the turns that a self-test has gone back from, the nearest first. */
  ahead: v.array(v.nullable(Fields)),
  /** Each refused answer (`miss`) and each hint, in order. `turn` counts from 0. */
  log: v.array(
    v.union([v.object({ turn: Count, miss: Fields }), v.object({ turn: Count, hint: Stage })]),
  ),
  /** What version 1 counted without keeping its turn. */
  carried: v.object({ slips: Count, hints: Count }),
  /** These numbers were worked on before: it was begun again, or done in another mode. */
  retry: v.optional(v.literal(true)),
});

export const StoredAttempt = v.union([Version2, Version1]);

export type Stage = v.InferOutput<typeof Stage>;
export type Attempt = v.InferOutput<typeof Version2>;
export type StoredAttempt = v.InferOutput<typeof StoredAttempt>;

export const FRESH_ATTEMPT: Attempt = {
  version: 2,
  answers: [],
  draft: null,
  ahead: [],
  log: [],
  carried: { slips: 0, hints: 0 },
};

export const isUntouched = ({ answers, ahead, log }: Attempt): boolean =>
  answers.length + ahead.length + log.length === 0;

export function openAttempt(task: Asked, mode: PracticeMode, stored: StoredAttempt): Attempt {
  if (v.is(Version2, stored)) return stored;
  const { answers, draft, rejected, hintLevel, hintsTaken, slips } = stored;
  // A self-test's mistakes are all in its answers.
  if (mode === 'test') return { ...FRESH_ATTEMPT, answers, draft };

  const { done, next } = replay(task, answers);
  const turn = done.length;
  const standing = rejected && next ? mistakesIn(next.judge(rejected)).length : 0;
  const hints = Stage.options.slice(0, hintLevel).map((hint) => ({ turn, hint }));
  return {
    ...FRESH_ATTEMPT,
    answers,
    draft,
    log: [...(rejected ? [{ turn, miss: rejected }] : []), ...hints],
    carried: { slips: Math.max(slips - standing, 0), hints: Math.max(hintsTaken - hintLevel, 0) },
  };
}
