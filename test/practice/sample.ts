import { submit, takeHint } from '../../src/practice/attempts/moves';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { encodeTaskId, KINDS, SIZES, withVersion } from '../../src/practice/tasks/id';
import { kindOf, makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { plainText as flat } from '../../src/text/rich';
import { cases } from '../cases';

const drawn = new Map();

/** Drawing a variant is most of these tests' time, and a task never changes. */
export function taskOf(id, mode?) {
  const key = `${encodeTaskId(id)} ${mode === 'paper'}`;
  if (!drawn.has(key)) drawn.set(key, makeTask(id, mode));
  return drawn.get(key);
}

export const tasksOf = (kind, perSize, version = 1) => firstTasks(kind, cases(perSize), version);

export function firstTasks(kind, perSize, version = 1) {
  return SIZES.flatMap((size) =>
    Array.from({ length: perSize }, (_, at) =>
      taskOf(withVersion({ kind, size, variant: at + 1 }, version)),
    ),
  );
}

/** The kinds that give help. The rehearsal has tests of its own. */
export const TRAINED = KINDS.filter((kind) => kindOf(kind).modes.includes('training'));

/** So many variants of each such kind, version and size. */
export const everyKind = (count = 70) =>
  TRAINED.flatMap((kind) => kindOf(kind).versions.flatMap((_, at) => tasksOf(kind, count, at + 1)));

export const plainText = (text) => flat(text).replaceAll('\u00a0', ' ');

export const keyOf = (task) => solutionOf(task).map(({ solution }) => solution);

/** The attempt after these moves, each an answer or 'hint'. */
export function play(task, mode, moves, onMove?) {
  return moves.reduce((before, move) => {
    const after =
      move === 'hint' ? takeHint(task, before) : submit(task, mode, before, move).attempt;
    onMove?.(before, after);
    return after;
  }, FRESH_ATTEMPT);
}
