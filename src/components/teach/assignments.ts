// The assignments that a teacher's browser keeps, and the one that this tab has chosen.
import { useLocation } from '@docusaurus/router';
import { useEffect, useMemo } from 'react';
import {
  decodeAssignment,
  encodeAssignment,
  idOf,
  NEW_ASSIGNMENT,
  type Assignment,
} from '../../classroom/assignment';
import { joinAssignments, type AssignmentRecord } from '../../classroom/records';
import { openAssignment } from '../../stored/classroom';
import { parse } from '../../stored/format';
import { workGroups } from '../../stored/works';
import { setQueryParam, useQueryParam } from '../ui/hooks/useQuery';
import { keysUnder, read, remove, update, useStoredTexts } from '../ui/storage';

const GROUP = 'assignment:';

export const assignmentKey = (assignment: Assignment): string => GROUP + idOf(assignment);

export function assignmentIn(record: AssignmentRecord | null): Assignment | null {
  const decoded = record && decodeAssignment(record.code);
  return decoded && 'assignment' in decoded ? decoded.assignment : null;
}

/** The one that is kept, or else a new one. */
export function recordOf(assignment: Assignment): AssignmentRecord {
  const kept = read(assignmentKey(assignment), openAssignment);
  if (kept && assignmentIn(kept)) return kept;
  return { version: 1, code: encodeAssignment(assignment), at: Date.now() };
}

/** Returns it as it is now kept. One that was kept before changes only for a copy with a later size. */
export function keepAssignment(
  assignment: Assignment,
  copies: readonly AssignmentRecord[] = [],
): Assignment {
  const record = update(assignmentKey(assignment), openAssignment, () =>
    copies.reduce(joinAssignments, recordOf(assignment)),
  );
  return assignmentIn(record) ?? assignment;
}

/** Only the size of the class can change: anything else gives another id. */
export function resizeClass(assignment: Assignment, students: number): void {
  const old = recordOf(assignment);
  const code = encodeAssignment({ ...assignment, students });
  const resized = Math.max(Date.now(), (old.resized ?? 0) + 1);
  keepAssignment(assignment, [{ ...old, version: 2, code, resized }]);
}

export function createAssignment(draft: Assignment): Assignment {
  const created = keepAssignment({ ...draft, issued: Math.floor(Date.now() / 1000) });
  choose(created);
  return created;
}

export function forgetAssignment(assignment: Assignment): void {
  setQueryParam('set', null);
  const works = workGroups(idOf(assignment)).flatMap(keysUnder);
  remove(assignmentKey(assignment), `grades:${idOf(assignment)}`, ...works);
}

export function choose(assignment: Assignment): void {
  setQueryParam('set', encodeAssignment(assignment));
  setQueryParam('draft', null);
}

/** The form of a new assignment. While it is open none is chosen. */
export function setDraft(draft: Assignment): void {
  setQueryParam('draft', encodeAssignment(draft));
  setQueryParam('set', null);
}

export interface Assignments {
  /** The newest first. */
  readonly kept: readonly Assignment[];
  /** The keys of records that cannot be read. */
  readonly damaged: readonly string[];
  readonly chosen: Assignment | null;
  readonly draft: Assignment;
  /** Why the address could not be read. */
  readonly problem: string | null;
}

function keptIn(texts: ReturnType<typeof useStoredTexts>): Pick<Assignments, 'kept' | 'damaged'> {
  const records = texts.map(([key, text]) => {
    const record = parse(key, text, openAssignment);
    return { key, at: record?.at ?? 0, assignment: assignmentIn(record) };
  });
  return {
    kept: records.sort((a, b) => b.at - a.at).flatMap(({ assignment }) => assignment ?? []),
    damaged: records.filter(({ assignment }) => !assignment).map(({ key }) => key),
  };
}

/** The address owns the choice: `?set=` names an assignment, and `?draft=` holds the form. */
export function useAssignments(): Assignments {
  const texts = useStoredTexts(GROUP);
  const { kept, damaged } = useMemo(() => keptIn(texts), [texts]);
  const { pathname } = useLocation();
  const [setCode, draftCode] = [useQueryParam('set'), useQueryParam('draft')];
  const code = draftCode ?? setCode;
  const decoded = useMemo(() => (code === null ? null : decodeAssignment(code)), [code]);
  const inAddress = decoded && 'assignment' in decoded ? decoded.assignment : null;
  const linked = draftCode === null ? inAddress : null;
  const newest = code === null ? kept.at(0) : undefined;

  // Once it is in the address, an assignment that another tab creates cannot replace it.
  useEffect(() => {
    // While the next page loads, this one is still here under that page's address.
    if (newest && pathname === location.pathname) choose(newest);
  }, [newest, pathname]);

  const known = linked && kept.find((each) => idOf(each) === idOf(linked));
  const chosen = known ?? linked ?? newest ?? null;
  const draft = (draftCode === null ? null : inAddress) ?? NEW_ASSIGNMENT;
  const problem = decoded && 'problem' in decoded ? decoded.problem : null;
  return { kept, damaged, chosen, draft, problem };
}
