// What a check keeps beside `done`: the numbers that it was asked on, and the attempt at them.
import * as v from 'valibot';
import { Attempt, Count, FRESH_ATTEMPT, isUntouched } from '../attempts/attempt';
import type { Check } from './check';

const Work = v.object({
  /** The page's network, as its link writes it. An edit asks the check anew. */
  network: v.string(),
  /** 0 for that network itself; otherwise which draw of `poseAfresh` this is. */
  round: Count,
  /** How many draws there have been, so that none comes twice. */
  drawn: Count,
  attempt: Attempt,
});

export type Work = v.InferOutput<typeof Work>;

/**
 * The work on this network. An edit can be undone, so once anything has been tried only
 * drawn numbers count as new.
 */
export function workOn(network: string, stored: object | null): Work {
  const kept = v.is(Work, stored) ? stored : null;
  if (kept?.network === network) {
    return { network, round: kept.round, drawn: kept.drawn, attempt: kept.attempt };
  }
  const isNew = kept
    ? kept.drawn === 0 && !kept.attempt.retry && isUntouched(kept.attempt)
    : !stored;
  const attempt: Attempt = isNew ? FRESH_ATTEMPT : { ...FRESH_ATTEMPT, retry: true };
  return { network, round: 0, drawn: kept?.drawn ?? 0, attempt };
}

export function withOtherNumbers({ network, drawn }: Work): Work {
  return { network, round: drawn + 1, drawn: drawn + 1, attempt: FRESH_ATTEMPT };
}

/** The kept attempt, unless the lesson's author has changed the check since. */
export function attemptAt({ turn }: Check, attempt: Attempt): Attempt {
  const fits = attempt.answers.every((answer) => {
    const verdict = turn.judge(answer);
    return 'mistakes' in verdict && verdict.mistakes.length === 0;
  });
  return fits ? attempt : { ...FRESH_ATTEMPT, retry: true };
}

/** Solved with no mistake and without the worked step, on numbers that were new. */
export function isFirstTry({ answers, log, retry }: Attempt): boolean {
  return answers.length > 0 && !retry && log.every((event) => 'hint' in event && event.hint < 3);
}
