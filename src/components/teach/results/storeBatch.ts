// Stores what an intake brought for one assignment, joined with what its copies say, and counts the outcome.
import { group, max } from 'd3';
import { idOf, type Assignment } from '../../../classroom/assignment';
import type { Batch } from '../../../classroom/inbox/collect';
import { joinWorks, newWork, type WorkRecord } from '../../../classroom/records';
import { isUnsaved } from '../../ui/storage';
import { assignmentIn, keepAssignment } from '../assignments';
import type { Backup } from '../backup';
import { saveWorks, workKey, worksOf } from '../works';

export interface StoredBatch {
  readonly assignment: Assignment;
  /** Each work is counted in one of these four. `unsaved` are those that the browser refused. */
  readonly added: number;
  readonly repeated: number;
  readonly removed: number;
  readonly unsaved: number;
  /** Sentences on where a copy differed from this browser. */
  readonly notes: readonly string[];
}

const decisionOf = ({ removed = false, sameAs = [] }: WorkRecord): string =>
  JSON.stringify([removed, sameAs]);

function storeAssignment(
  before: Assignment,
  sources: readonly Backup[],
): { assignment: Assignment; notes: string[] } {
  const copies = sources
    .flatMap(({ assignments = [] }) => assignments)
    .flatMap((record) => {
      const copied = assignmentIn(record);
      return copied && idOf(copied) === idOf(before) ? { record, students: copied.students } : [];
    });
  const records = copies.map(({ record }) => record);
  const assignment = keepAssignment(before, records);
  const other = copies.find(({ students }) => students !== assignment.students);
  const size = `Студентів у списку: ${assignment.students}`;
  const notes: string[] = [];
  if (assignment.students !== before.students) {
    notes.push(`${size}, як у копії (було ${before.students}).`);
  } else if (other) notes.push(`${size}. У копії їх ${other.students}, але це число не новіше.`);
  return { assignment, notes };
}

export function storeBatch(batch: Batch, sources: readonly Backup[]): StoredBatch {
  const { assignment, notes } = storeAssignment(batch.assignment, sources);
  const copies = group(
    sources.flatMap(({ works = [] }) => works),
    ({ code }) => code,
  );
  const kept = new Map(worksOf(assignment).map((work) => [work.code, work]));
  const isRefused = ({ code }: WorkRecord): boolean => isUnsaved(workKey(assignment, code));
  const first = Math.max(Date.now(), (max(kept.values(), ({ at }) => at) ?? 0) + 1);
  const works = batch.works.map(({ code, sent }, at) => {
    const old = kept.get(code);
    const found = { ...newWork(code, first + at), sent };
    const copied = copies.get(code) ?? [];
    const work = [found, ...copied].reduce(joinWorks, old ?? found);
    return {
      work,
      wasStored: old !== undefined && !isRefused(old),
      isChanged: JSON.stringify(work) !== JSON.stringify(old),
      isDecided: old !== undefined && decisionOf(old) !== decisionOf(work),
      isOverruled: copied.some((copy) => decisionOf(copy) !== decisionOf(work)),
    };
  });
  const fresh = works.flatMap(({ work, wasStored, isChanged }) =>
    !wasStored || isChanged ? work : [],
  );
  saveWorks(assignment, fresh);

  const counts = { added: 0, repeated: 0, removed: 0, unsaved: 0 };
  for (const { work, wasStored } of works) {
    if (work.removed) counts.removed++;
    else if (wasStored) counts.repeated++;
    else counts[isRefused(work) ? 'unsaved' : 'added']++;
  }
  const decided = works.filter(({ isDecided }) => isDecided).length;
  const overruled = works.filter(({ isOverruled }) => isOverruled).length;
  if (decided > 0) notes.push(`Робіт, які за копією вилучено, повернуто чи об’єднано: ${decided}.`);
  if (overruled > 0) {
    notes.push(`Робіт, щодо яких залишено ваше рішення, а не те, що в копії: ${overruled}.`);
  }
  return { assignment, ...counts, notes };
}
