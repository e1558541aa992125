import * as v from 'valibot';
import type { Finding } from './grading/findings';
import type { PracticeMode } from './taskId';
import { replay } from './turns';
import type { Answer, Problems } from './turns/turn';
import type { Task } from './variants';

const AnswerSchema = v.record(v.string(), v.string());
const Count = v.pipe(v.number(), v.integer(), v.minValue(0));

/** Version 1 of a stored attempt. It keeps only what the student did; verdicts are derived. */
const AttemptSchema = v.object({
  answers: v.array(AnswerSchema),
  /** What stands in the form now, once it has been touched. */
  draft: v.nullable(AnswerSchema),
  /** Training: the last wrong answer to this turn. */
  rejected: v.nullable(AnswerSchema),
  /** Hints open on this turn, and the totals for the task. */
  hintLevel: Count,
  hintsTaken: Count,
  slips: Count,
});

export type Attempt = v.InferOutput<typeof AttemptSchema>;

export const FRESH_ATTEMPT: Attempt = {
  answers: [],
  draft: null,
  rejected: null,
  hintLevel: 0,
  hintsTaken: 0,
  slips: 0,
};

export function isAttempt(value: unknown): value is Attempt {
  return v.is(AttemptSchema, value);
}

export type Outcome =
  | { readonly problems: Problems }
  | {
      readonly attempt: Attempt;
      /** Mistakes that the student has just been told of. */
      readonly found: readonly Finding[];
      readonly solved: boolean;
    };

/** Training stays on a wrong answer; a self-test takes it, and tells all at the end. */
export function submit(task: Task, mode: PracticeMode, attempt: Attempt, answer: Answer): Outcome {
  const { done, next } = replay(task, attempt.answers);
  const verdict = next?.judge(answer) ?? { problems: {} };
  if ('problems' in verdict) return verdict;
  const problems = next?.objection?.(answer);
  if (problems) return { problems };

  if (mode === 'training' && verdict.findings.length > 0) {
    // What was already pointed out, and still stands, is not counted again.
    const earlier = attempt.rejected && next?.judge(attempt.rejected);
    const told =
      earlier && 'findings' in earlier ? earlier.findings.map((each) => JSON.stringify(each)) : [];
    const found = verdict.findings.filter((each) => !told.includes(JSON.stringify(each)));
    return {
      attempt: { ...attempt, draft: answer, rejected: answer, slips: attempt.slips + found.length },
      found,
      solved: false,
    };
  }

  const answers = [...done.map((each) => each.answer), answer];
  const after = replay(task, answers);
  const found = after.next ? [] : after.done.flatMap(({ findings }) => findings);
  return {
    attempt: {
      ...attempt,
      answers,
      draft: null,
      rejected: null,
      hintLevel: 0,
      slips: attempt.slips + found.length,
    },
    found,
    solved: !after.next && found.length === 0,
  };
}

/** Reopens the last answer of a self-test. */
export function stepBack(attempt: Attempt): Attempt {
  return {
    ...attempt,
    answers: attempt.answers.slice(0, -1),
    draft: attempt.answers.at(-1) ?? null,
  };
}
