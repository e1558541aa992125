// What a student can do to an attempt.
import { nextStage } from './guidance';
import { FRESH_ATTEMPT, isUntouched, type Attempt } from './storedAttempt';
import { storyOf } from './story';
import type { PracticeMode } from './taskId';
import type { Fields, Problems } from './asking/fields';
import { replay, type Asked } from './asking/replay';

export type Outcome = { readonly problems: Problems } | { readonly attempt: Attempt };

/** A self-test takes a wrong answer and tells all at the end; other modes stay on it. */
export function submit(task: Asked, mode: PracticeMode, attempt: Attempt, answer: Fields): Outcome {
  const { done, next } = replay(task, attempt.answers);
  if (!next) return { attempt };
  const verdict = next.judge(answer);
  if ('problems' in verdict) return verdict;
  const problems = next.objection?.(answer);
  if (problems) return { problems };

  if (mode !== 'test' && verdict.mistakes.length > 0) {
    const log = [...attempt.log, { turn: done.length, miss: answer }];
    return { attempt: { ...attempt, draft: answer, log } };
  }
  const answers = [...done.map((each) => each.answer), answer];
  const [draft = null, ...ahead] = attempt.ahead;
  return { attempt: { ...attempt, answers, draft, ahead } };
}

export function takeHint(task: Asked, attempt: Attempt): Attempt {
  const { done, next } = storyOf(task, attempt);
  if (!next) return attempt;
  return { ...attempt, log: [...attempt.log, { turn: done.length, hint: nextStage(next) }] };
}

/** Reopens the last answer of a self-test. Later ones come back as drafts. */
export function stepBack(attempt: Attempt): Attempt {
  return {
    ...attempt,
    answers: attempt.answers.slice(0, -1),
    draft: attempt.answers.at(-1) ?? null,
    ahead: [attempt.draft, ...attempt.ahead],
  };
}

/** «Почати спочатку» on the same numbers. */
export function restarted(attempt: Attempt): Attempt {
  return attempt.retry || !isUntouched(attempt) ? { ...FRESH_ATTEMPT, retry: true } : FRESH_ATTEMPT;
}
