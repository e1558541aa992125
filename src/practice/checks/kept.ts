// What a check keeps beside `done`: the numbers that it was asked on, and the attempt at them.
import * as v from 'valibot';
import { StoredAttempt } from '../storedAttempt';

export const KeptWork = v.object({
  /** The page's network, as its link writes it. An edit asks the check anew. */
  network: v.string(),
  /** 0 for that network itself, then one more for each «Інші числа». */
  round: v.pipe(v.number(), v.integer(), v.minValue(0)),
  attempt: StoredAttempt,
});
