import type { Way } from '../../../practice/progress/course';
import type { PracticeMode } from '../../../practice/tasks/id';

/** What surrounds a task: a free choice of variants, a teacher's assignment, or the lab. */
export interface Setting {
  readonly storageKey: string;
  /** Whose work it is, where a computer may be shared. */
  readonly student?: string;
  readonly back: Way;
  /** Where to go from the ending; without it, to the task that the student's progress suggests. */
  readonly onward?: Way;
  /** A fresh variant of the same kind and size. */
  readonly another?: string;
  /** The same task in another mode. Absent for an assigned task, which is done once. */
  readonly addressIn?: (mode: PracticeMode) => string;
}
