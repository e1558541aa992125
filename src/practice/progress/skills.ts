import { KINDS, type Kind, type PracticeMode } from '../tasks/id';
import type { History } from './history';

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
    .flatMap(({ id, debut }) =>
      debut?.counts && skillOf(id.kind, debut.mode) === skill ? debut : [],
    )
    .sort((a, b) => a.at - b.at);
  const row = debuts.slice(debuts.findLastIndex(({ clean }) => !clean) + 1);
  const streak = row.length;
  if (row.slice(RUNS_TO_MASTER - 1).some(({ proves }) => proves)) {
    return { level: 'mastered', streak };
  }
  return { level: begun ? 'in-work' : 'not-begun', streak };
}
