// A hand-in, graded again in the teacher's browser.
import { sum } from 'd3';
import * as v from 'valibot';
import { MISTAKE_KINDS } from '../practice/mistakes';
import { scoreOf, type Score } from '../practice/attempts/score';
import { mistakesOf, storyOf, type Story } from '../practice/attempts/story';
import type { Assignment } from './assignment';
import { attemptOf, decodeHandIn } from './handIn';
import { tasksFor, type AssignedTask } from './tasks';

/** All that the class table needs of a work. It is small enough to keep between visits. */
export const Results = v.object({
  name: v.string(),
  number: v.number(),
  earnedByTask: v.array(v.number()),
  earned: v.number(),
  possible: v.number(),
  hints: v.number(),
  finished: v.boolean(),
  /** Each named mistake once. */
  mistakes: v.array(v.picklist(MISTAKE_KINDS)),
});
export type Results = v.InferOutput<typeof Results>;

export interface Grade extends Results {
  readonly code: string;
  /** Other names under its number that the teacher says are its author's. */
  readonly sameAs?: readonly string[];
}

interface GradedTask extends AssignedTask {
  readonly story: Story;
  readonly score: Score;
}

export interface GradedWork extends Grade {
  readonly tasks: readonly GradedTask[];
}

/** Null for a code that cannot be read. */
export function gradeWork(assignment: Assignment, code: string): GradedWork | null {
  const handIn = decodeHandIn(code);
  if (typeof handIn === 'string') return null;
  const { name, number, work } = handIn;
  const tasks = tasksFor(assignment, number).map(({ task, mode }, at) => {
    const attempt = attemptOf(task, work.at(at) ?? []);
    return { task, mode, story: storyOf(task, attempt), score: scoreOf(task, attempt) };
  });
  const kinds = tasks
    .flatMap(({ story }) => mistakesOf(story))
    .flatMap(({ mistake }) => mistake.kinds);
  const earnedByTask = tasks.map(({ score }) => score.earned);
  return {
    code,
    name,
    number,
    tasks,
    earnedByTask,
    earned: sum(earnedByTask),
    possible: sum(tasks, ({ score }) => score.possible),
    hints: sum(tasks, ({ score }) => score.hints),
    finished: tasks.every(({ story }) => !story.next),
    mistakes: [...new Set(kinds)],
  };
}

export function percentOf({ earned, possible }: Results): number {
  return Math.round((100 * earned) / possible);
}
