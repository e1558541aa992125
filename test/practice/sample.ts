import { submit, takeHint } from '../../src/practice/attempt';
import { FRESH_ATTEMPT } from '../../src/practice/storedAttempt';
import { SIZES } from '../../src/practice/taskId';
import { KINDS, makeTask } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { plainText as flat } from '../../src/text/rich';

export function tasksOf(kind, perSize) {
  return SIZES.flatMap((size) =>
    Array.from({ length: perSize }, (_, at) => makeTask({ kind, size, variant: at + 1 })),
  );
}

/** 1,260 variants: 70 of each kind and size. */
export const everyKind = () => KINDS.flatMap((kind) => tasksOf(kind, 70));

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
