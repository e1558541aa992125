// Attempts at tasks, under `attempt:<mode>:<task>`, `assigned:…` and `own:…`.
import * as v from 'valibot';
import { replay } from '../practice/asking/replay';
import { mistakesIn } from '../practice/asking/turn';
import { Attempt, Count, FRESH_ATTEMPT, Stage } from '../practice/attempts/attempt';
import { makeTask } from '../practice/tasks';
import { decodeTaskId } from '../practice/tasks/id';
import type { Format } from './format';

const { answers, draft } = Attempt.entries;

const Version1 = v.object({
  answers,
  draft,
  /** The last wrong answer to the current turn, and the hints open on it. */
  rejected: draft,
  hintLevel: Count,
  /** Totals for the task. */
  hintsTaken: Count,
  slips: Count,
});

/** Version 2 may hold the totals of an attempt that was begun in version 1. */
const Totals = v.object({ carried: v.object({ slips: Count, hints: Count }) });

export const openAttempt: Format<Attempt> = (value, key) => {
  const [, mode, name = ''] = key.split(':');
  if (v.is(Attempt, value)) {
    const { slips, hints } = v.is(Totals, value) ? value.carried : { slips: 0, hints: 0 };
    return withTotals(name, v.parse(Attempt, value), slips, hints);
  }
  const id = decodeTaskId(name);
  if (!id || !v.is(Version1, value)) return null;

  const { rejected, hintLevel, hintsTaken, slips } = value;
  const attempt = { ...FRESH_ATTEMPT, answers: value.answers, draft: value.draft };
  // A self-test's mistakes are all in its answers.
  if (mode === 'test') return attempt;
  const { done, next } = replay(makeTask(id), attempt.answers);
  const turn = done.length;
  const standing = rejected && next ? mistakesIn(next.judge(rejected)).length : 0;
  const hints = Stage.options.slice(0, hintLevel).map((hint) => ({ turn, hint }));
  const log = [...(rejected ? [{ turn, miss: rejected }] : []), ...hints];
  return withTotals(name, { ...attempt, log }, slips - standing, hintsTaken - hintLevel);
};

/** What was only counted goes into the log. Each mistake takes a point of its own, as far as they go. */
function withTotals(name: string, attempt: Attempt, slips: number, hints: number): Attempt {
  const id = (slips > 0 || hints > 0) && decodeTaskId(name);
  if (!id) return attempt;
  const points = replay(makeTask(id), attempt.answers).done.map(({ turn }) => turn.points[0]);
  const missed = attempt.log.flatMap((event) => ('miss' in event ? points[event.turn] : []));
  const free = [...new Set(points)].filter((point) => !missed.includes(point));
  const misses = Array.from({ length: slips }, (_, at) => ({
    turn: Math.max(points.indexOf(free[at]), 0),
    miss: {},
  }));
  const asked = Array.from({ length: hints }, () => ({ turn: 0, hint: 1 as const }));
  return { ...attempt, log: [...asked, ...misses, ...attempt.log] };
}
