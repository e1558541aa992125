import { wasOutdated, type History } from './record';
import { KINDS, newestVersion, type Kind, type PracticeMode, type TaskId } from '../tasks/id';
import { kindOf } from '../tasks';

/** Each kind of task is a skill, and so is a whole run on paper. */
export type Skill = Kind | 'paper';
export const SKILLS: readonly Skill[] = [...KINDS, 'paper'];
export const RUNS_TO_MASTER = 3;
/** The last of those runs has at least this many vertices. */
export const BOOK_SIZE = 8;

export const skillOf = (kind: Kind, mode: PracticeMode): Skill => (mode === 'paper' ? mode : kind);

/** With unit weights a wrong method often ends with a right table. What earlier versions earned stays. */
const hidesMethod = ({ kind, version }: TaskId, skill: Skill): boolean =>
  skill === 'paper' && kindOf(kind).unitWeights === true && version === newestVersion(kind);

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
    .filter((record) => !wasOutdated(record))
    .flatMap(({ id, debut }) =>
      debut && skillOf(id.kind, debut.mode) === skill ? [{ id, ...debut }] : [],
    )
    .sort((a, b) => a.at - b.at);
  const row = debuts.slice(debuts.findLastIndex(({ clean }) => !clean) + 1);
  const streak = row.length;
  const proved = row
    .slice(RUNS_TO_MASTER - 1)
    .some(({ id, strict }) => !strict || (id.size >= BOOK_SIZE && !hidesMethod(id, skill)));
  if (proved) return { level: 'mastered', streak };
  return { level: begun ? 'in-work' : 'not-begun', streak };
}
