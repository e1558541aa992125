// The score of the questions mode.
import type { Frame } from './frames';

export type FirstTry = 'right' | 'wrong' | 'skipped';
/** By the question's frame. */
export type Tally = ReadonlyMap<number, FirstTry>;

/** Only the first thing that happens to a question counts. */
export function withTry(tally: Tally, at: number, result: FirstTry): Tally {
  return tally.has(at) ? tally : new Map(tally).set(at, result);
}

/** Going past a question shows its answer, so it is a skip. Going back to the start begins anew. */
export function afterMove(tally: Tally, frames: readonly Frame[], from: number, to: number): Tally {
  if (to === 0) return new Map();
  const passed = frames.flatMap(({ shows }, at) =>
    shows === 'question' && at >= from && at < to && !tally.has(at)
      ? [[at, 'skipped'] as const]
      : [],
  );
  return passed.length > 0 ? new Map([...tally, ...passed]) : tally;
}

export function tallyText(tally: Tally): string {
  const count = (result: FirstTry): number =>
    [...tally.values()].filter((each) => each === result).length;
  return `З першої спроби: ${count('right')} із ${tally.size}, пропущено: ${count('skipped')}`;
}
