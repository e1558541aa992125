// What a student can do to an attempt.
import { nextStage } from './guidance';
import { FRESH_ATTEMPT, isUntouched, type Attempt } from './attempt';
import { storyOf } from './story';
import type { PracticeMode } from '../tasks/id';
import type { Fields, Problems } from '../asking/fields';
import { replay, type Asked } from '../asking/replay';
import type { Turn } from '../asking/turn';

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
  const [kept = null, ...ahead] = attempt.ahead;
  const draft = kept && draftFrom(kept, replay(task, answers).next);
  return { attempt: { ...attempt, answers, draft, ahead } };
}

export function takeHint(task: Asked, attempt: Attempt): Attempt {
  const { done, next } = storyOf(task, attempt);
  if (!next) return attempt;
  return { ...attempt, log: [...attempt.log, { turn: done.length, hint: nextStage(next) }] };
}

/** Only what the student changed in the form, and the vertex whose step it was. */
function keptOf({ blank, marks }: Turn, draft: Fields): Fields {
  const changes = Object.entries(draft).filter(([field, text]) => text !== blank[field]);
  return { ...Object.fromEntries(changes), checked: marks.current ?? '' };
}

/** An earlier answer may have changed since: the rows follow it, and another vertex's table is left. */
function draftFrom({ checked, ...changes }: Fields, turn: Turn | null): Fields | null {
  return turn && (!checked || checked === turn.marks.current)
    ? { ...turn.blank, ...changes }
    : null;
}

/** Reopens the last answer of a self-test. Later ones come back as drafts. */
export function stepBack(task: Asked, attempt: Attempt): Attempt {
  const { next } = replay(task, attempt.answers);
  return {
    ...attempt,
    answers: attempt.answers.slice(0, -1),
    draft: attempt.answers.at(-1) ?? null,
    ahead: [next && attempt.draft && keptOf(next, attempt.draft), ...attempt.ahead],
  };
}

/** «Почати спочатку» on the same numbers. */
export function restarted(attempt: Attempt): Attempt {
  return attempt.retry || !isUntouched(attempt) ? { ...FRESH_ATTEMPT, retry: true } : FRESH_ATTEMPT;
}
