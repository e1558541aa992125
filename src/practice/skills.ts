import type { History } from './progress';
import type { PracticeMode } from './taskId';
import { KINDS, type Kind } from './kinds';

/** Each kind of task is a skill, and so is a whole run on paper. */
export type Skill = Kind | 'paper';
export const SKILLS: readonly Skill[] = [...KINDS, 'paper'];
export const RUNS_TO_MASTER = 3;

export const skillOf = (kind: Kind, mode: PracticeMode): Skill => (mode === 'paper' ? mode : kind);

export interface Mastery {
  readonly level: 'not-begun' | 'in-work' | 'mastered';
  /** The latest fresh variants in a row that were solved unaided and without a mistake. */
  readonly streak: number;
}

export function masteryOf(history: History, skill: Skill): Mastery {
  const begun = history.some(({ id, modes }) =>
    modes.some((mode) => skillOf(id.kind, mode) === skill),
  );
  const debuts = history
    .flatMap(({ id, debut }) => (debut && skillOf(id.kind, debut.mode) === skill ? [debut] : []))
    .sort((a, b) => a.at - b.at);
  const streak = debuts.length - 1 - debuts.findLastIndex(({ clean }) => !clean);
  if (streak >= RUNS_TO_MASTER) return { level: 'mastered', streak };
  return { level: begun ? 'in-work' : 'not-begun', streak };
}
