// The works that a teacher's browser keeps. Each has its own key, so no tab can undo another's write.
import { useMemo } from 'react';
import { idOf, type Assignment } from '../../classroom/assignment';
import { hasRightChecksum, WORK_CODE, workIdOf } from '../../classroom/handIn';
import {
  joinWorks,
  newWork,
  openWork,
  StoredWork,
  WorksRecord,
  type WorkRecord,
} from '../../classroom/records';
import { hasUnsaved, parse, remove, textsUnder, updateEach, useStoredTexts } from '../ui/storage';

export interface KeptWorks {
  /** In the order in which they were added. */
  readonly works: readonly WorkRecord[];
  /** The keys of damaged records. What is whole in them is among `works`. */
  readonly damaged: readonly string[];
}

export type Marking = Pick<WorkRecord, 'removed' | 'sameAs'>;

/** The starts of the keys: of version 1's list, and of single works. */
export function workGroups(assignment: Assignment): [list: string, single: string] {
  return [`works:${idOf(assignment)}`, `work:${idOf(assignment)}:`];
}

/** A work's own record stands over its entry in the list, so that comes first in `texts`. */
export function worksIn(texts: readonly (readonly [key: string, text: string])[]): KeptWorks {
  const works = new Map<string, WorkRecord>();
  const damaged: string[] = [];
  for (const [key, text] of texts) {
    const record = parse(text, StoredWork);
    const whole = (text.match(new RegExp(WORK_CODE, 'g')) ?? []).filter(hasRightChecksum);
    const written = record ? [record.code] : parse(text, WorksRecord)?.codes;
    if (written?.length !== whole.length) damaged.push(key);
    for (const [at, code] of whole.entries()) {
      works.set(code, record ? openWork(record) : newWork(code, at));
    }
  }
  return { works: [...works.values()].sort((a, b) => a.at - b.at), damaged };
}

export function worksOf(assignment: Assignment): readonly WorkRecord[] {
  return worksIn(workGroups(assignment).flatMap(textsUnder)).works;
}

/** Its works that no saved copy holds. */
export function uncopiedOf(assignment: Assignment): WorkRecord[] {
  return worksOf(assignment).filter(({ copied }) => !copied);
}

export function useWorks(assignment: Assignment): KeptWorks {
  const [list, single] = workGroups(assignment);
  const [listed, singles] = [useStoredTexts(list), useStoredTexts(single)];
  return useMemo(() => worksIn([...listed, ...singles]), [listed, singles]);
}

export function workKey(assignment: Assignment, code: string): string {
  return `work:${idOf(assignment)}:${workIdOf(code)}`;
}

/** Stores each work, joined with whatever another tab has marked in it meanwhile, and then changed. */
export function saveWorks(
  assignment: Assignment,
  works: readonly WorkRecord[],
  change = (work: WorkRecord): WorkRecord => work,
): void {
  updateEach<StoredWork>(
    works.map((work) => [
      workKey(assignment, work.code),
      (old) => change(old?.code === work.code ? joinWorks(old, work) : work),
    ]),
    StoredWork,
  );
}

/** A decision is later than the one that it replaces, even if another device's clock runs ahead. */
export function markWorks(
  assignment: Assignment,
  codes: readonly string[],
  marking: Marking,
): void {
  saveWorks(
    assignment,
    worksOf(assignment).filter(({ code }) => codes.includes(code)),
    (work) => ({ ...work, ...marking, decided: Math.max(Date.now(), work.decided + 1) }),
  );
}

/** Keeps what is whole, and drops the rest. */
export function mendWorks(assignment: Assignment, { works, damaged }: KeptWorks): void {
  saveWorks(assignment, works);
  const mended = new Set(works.map(({ code }) => workKey(assignment, code)));
  // If storage refused the copies, the damaged record is still the only one.
  if (!hasUnsaved()) remove(...damaged.filter((key) => !mended.has(key)));
}
