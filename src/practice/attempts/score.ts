import type { Attempt } from './stored';
import { hintsOf, isSolved, mistakesOf, storyOf, type FinishedTurn } from './story';
import { solutionOf } from '../asking/replay';
import type { Task } from '../tasks';

/** `void` is a point not reached, or one that an earlier mistake left no way to earn. */
export type Result = 'right' | 'wrong' | 'shown' | 'void';

export interface Score {
  /** Points that were right at the first try, without the worked step. */
  readonly earned: number;
  readonly points: readonly { readonly name: string; readonly result: Result }[];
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

export function scoreOf(task: Task, attempt: Attempt): Score {
  const story = storyOf(task, attempt);
  const { done, next } = story;
  // With unit weights ties decide the number of steps, so a sound run is out of its own.
  const turns = [...done.map(({ turn }) => turn), ...(isSolved(story) ? [] : solutionOf(task))];

  const points = [...new Set(turns.flatMap((turn) => turn.points))].map((name) => {
    const results = done
      .filter(({ turn }) => turn.points.includes(name))
      .map((each) => resultOf(each, name));
    if (results.length === 0 || next?.turn.points.includes(name)) results.push('void');
    const worst = (['wrong', 'shown', 'void'] as const).find((each) => results.includes(each));
    return { name, result: worst ?? ('right' as const) };
  });

  const { carried } = attempt;
  const right = points.filter(({ result }) => result === 'right').length;
  return {
    earned: Math.max(right - carried.slips, 0),
    points,
    mistakes: mistakesOf(story).length + carried.slips,
    hints: [...done, ...(next ? [next] : [])].flatMap(hintsOf).length + carried.hints,
  };
}
