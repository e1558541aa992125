import { sum } from 'd3';
import { isCarriedThrough, repeatsMistake } from './method';
import type { Attempt } from './attempt';
import { hintsOf, isSolved, mistakesOf, storyOf, type FinishedTurn, type Story } from './story';
import { solutionOf } from '../asking/replay';
import type { Turn } from '../asking/turn';
import { MOST_SLIPS } from '../solving/slips';
import { runInOrder } from '../solving/ties';
import type { Task } from '../tasks';

/**
 * `void` is a point not reached, or one that an earlier mistake left no way to earn. Where that was
 * only a slip, the point is `spared`: it counts as earned.
 */
export type Result = 'right' | 'wrong' | 'shown' | 'void' | 'spared';

export interface Score {
  /** For the points that were right at the first try, without the worked step. */
  readonly earned: number;
  readonly possible: number;
  readonly points: readonly {
    readonly name: string;
    readonly worth: number;
    readonly result: Result;
  }[];
  /** Why `earned` is half of what the points come to. */
  readonly halved?: 'repeated' | 'cut-short';
  readonly mistakes: number;
  readonly hints: number;
}

function resultOf(story: FinishedTurn, point: string): Result {
  const first = story.events.find((event) => 'answer' in event || event.hint === 3) ?? story;
  if ('hint' in first) return 'shown';
  const wrong = first.mistakes.length > 0;
  const earns = story.turn.earns?.(first.answer, point) ?? !wrong;
  if (earns) return 'right';
  return wrong ? 'wrong' : 'void';
}

const stepsIn = (turns: readonly Turn[]): Turn[] =>
  turns.filter(({ form, marks }) => form === 'table' && marks.current);

/** The student's turns, and those of a right run. With unit weights their own order of ties may shorten it. */
function turnsDue(task: Task, story: Story): Turn[] {
  const met = story.done.map(({ turn }) => turn);
  if (isSolved(story)) return met;
  const solution = solutionOf(task);
  const chosen = stepsIn(met).map(({ marks }) => marks.current);
  const needless = stepsIn(solution)
    .slice(runInOrder(task.relief, chosen).length)
    .flatMap(({ points }) => points);
  return [...met, ...solution.filter(({ points }) => !needless.includes(points[0]))];
}

export function scoreOf(task: Task, attempt: Attempt): Score {
  const story = storyOf(task, attempt);
  const { done, next } = story;
  const worths = new Map(
    turnsDue(task, story).flatMap(({ points, worth = 1 }) => points.map((name) => [name, worth])),
  );
  const carriedThrough = !next && isCarriedThrough(task.relief, done);
  const slips = done.filter(({ mistakes }) => mistakes.length > 0).length;
  const unearned = carriedThrough && slips <= MOST_SLIPS ? 'spared' : 'void';

  const points = [...worths].map(([name, worth]) => {
    const results = done
      .filter(({ turn }) => turn.points.includes(name))
      .map((each) => resultOf(each, name));
    if (results.length === 0 || next?.turn.points.includes(name)) results.push('void');
    const worst = (['wrong', 'shown', 'void'] as const).find((each) => results.includes(each));
    return { name, worth, result: worst === 'void' ? unearned : (worst ?? 'right') } as const;
  });

  const right = sum(points, ({ worth, result }) =>
    ['right', 'spared'].includes(result) ? worth : 0,
  );
  const cutShort = !next && !carriedThrough ? 'cut-short' : undefined;
  const halved = task.marksMethod ? (repeatsMistake(done) ? 'repeated' : cutShort) : undefined;
  return {
    earned: halved ? Math.floor(right / 2) : right,
    possible: sum(worths.values()),
    points,
    halved,
    mistakes: mistakesOf(story).length,
    hints: [...done, ...(next ? [next] : [])].flatMap(hintsOf).length,
  };
}
