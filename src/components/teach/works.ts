// The works that a teacher's browser keeps. Each has its own key, so no tab can undo another's write.
import { useMemo } from 'react';
import { idOf, type Assignment } from '../../classroom/assignment';
import { workIdOf } from '../../classroom/handIn';
import { joinWorks, type WorkRecord } from '../../classroom/records';
import { openWork, workGroups, worksIn, type KeptWorks } from '../../stored/works';
import { hasUnsaved, remove, textsUnder, updateEach, useStoredTexts } from '../ui/storage';

export type Decision = Pick<WorkRecord, 'removed' | 'sameAs'>;

export function worksOf(assignment: Assignment): readonly WorkRecord[] {
  return worksIn(workGroups(idOf(assignment)).flatMap(textsUnder)).works;
}

/** Its works that no saved copy holds. */
export function uncopiedOf(assignment: Assignment): WorkRecord[] {
  return worksOf(assignment).filter(({ copied }) => !copied);
}

export function useWorks(assignment: Assignment): KeptWorks {
  const texts = useStoredTexts(...workGroups(idOf(assignment)));
  return useMemo(() => worksIn(texts), [texts]);
}

export function workKey(assignment: Assignment, code: string): string {
  return `work:${idOf(assignment)}:${workIdOf(code)}`;
}

/** Stores each work, joined with whatever another tab has decided about it meanwhile, and then changed. */
export function saveWorks(
  assignment: Assignment,
  works: readonly WorkRecord[],
  change = (work: WorkRecord): WorkRecord => work,
): void {
  updateEach<WorkRecord>(
    works.map((work) => [
      workKey(assignment, work.code),
      (old) => change(old?.code === work.code ? joinWorks(old, work) : work),
    ]),
    openWork,
  );
}

/** A decision is later than the one that it replaces, even if another device's clock runs ahead. */
export function decideWorks(
  assignment: Assignment,
  codes: readonly string[],
  decision: Decision,
): void {
  saveWorks(
    assignment,
    worksOf(assignment).filter(({ code }) => codes.includes(code)),
    (work) => ({ ...work, ...decision, decided: Math.max(Date.now(), work.decided + 1) }),
  );
}

/** Keeps what is whole, and drops the rest. */
export function mendWorks(assignment: Assignment, { works, damaged }: KeptWorks): void {
  saveWorks(assignment, works);
  const mended = new Set(works.map(({ code }) => workKey(assignment, code)));
  // If storage refused the copies, the damaged record is still the only one.
  if (!hasUnsaved()) remove(...damaged.filter((key) => !mended.has(key)));
}
