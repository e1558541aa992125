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
import { AssignmentRecord } from '../../classroom/records';
import { setQueryParam, useQueryParam } from '../ui/hooks/useQuery';
import { keysUnder, parse, read, remove, update, useStoredTexts } from '../ui/storage';
import { workGroups } from './works';

const GROUP = 'assignment:';

export const assignmentKey = (assignment: Assignment): string => GROUP + idOf(assignment);

function assignmentIn(record: AssignmentRecord | null): Assignment | null {
  const decoded = record && decodeAssignment(record.code);
  return decoded && 'assignment' in decoded ? decoded.assignment : null;
}

/** Only the size of the class can differ from what was saved: anything else gives another id. */
export function saveAssignment(assignment: Assignment): void {
  update(assignmentKey(assignment), AssignmentRecord, (old) => ({
    version: 1 as const,
    code: encodeAssignment(assignment),
    at: old?.at ?? Date.now(),
  }));
}

export function createAssignment(draft: Assignment): Assignment {
  const created = { ...draft, issued: Math.floor(Date.now() / 1000) };
  saveAssignment(created);
  choose(created);
  return created;
}

/** One that is kept already stays as it is. */
export function keepAssignment(assignment: Assignment): void {
  if (!assignmentIn(read(assignmentKey(assignment), AssignmentRecord))) saveAssignment(assignment);
}

export function forgetAssignment(assignment: Assignment): void {
  setQueryParam('set', null);
  const works = workGroups(assignment).flatMap(keysUnder);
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

export interface Desk {
  /** The newest first. */
  readonly kept: readonly Assignment[];
  /** The keys of records that no longer tell of an assignment. */
  readonly damaged: readonly string[];
  readonly chosen: Assignment | null;
  readonly draft: Assignment;
  /** Why the address could not be read. */
  readonly problem: string | null;
}

function useKept(): Pick<Desk, 'kept' | 'damaged'> {
  const texts = useStoredTexts(GROUP);
  return useMemo(() => {
    const records = texts.map(([key, text]) => {
      const record = parse(text, AssignmentRecord);
      return { key, at: record?.at ?? 0, assignment: assignmentIn(record) };
    });
    return {
      kept: records.sort((a, b) => b.at - a.at).flatMap(({ assignment }) => assignment ?? []),
      damaged: records.filter(({ assignment }) => !assignment).map(({ key }) => key),
    };
  }, [texts]);
}

/** The address owns the choice: `?set=` names an assignment, and `?draft=` holds the form. */
export function useDesk(): Desk {
  const { kept, damaged } = useKept();
  const { pathname } = useLocation();
  const [setCode, draftCode] = [useQueryParam('set'), useQueryParam('draft')];
  const code = draftCode ?? setCode;
  const decoded = useMemo(() => (code === null ? null : decodeAssignment(code)), [code]);
  const inAddress = decoded && 'assignment' in decoded ? decoded.assignment : null;
  const linked = draftCode === null ? inAddress : null;
  const newest = code === null ? kept.at(0) : undefined;

  // Once it is in the address, an assignment that another tab creates cannot take its place.
  useEffect(() => {
    // While the next page loads, this one is still here under that page's address.
    if (newest && pathname === location.pathname) choose(newest);
  }, [newest, pathname]);

  return {
    kept,
    damaged,
    chosen: linked
      ? (kept.find((each) => idOf(each) === idOf(linked)) ?? linked)
      : (newest ?? null),
    draft: (draftCode === null ? null : inAddress) ?? NEW_ASSIGNMENT,
    problem: decoded && 'problem' in decoded ? decoded.problem : null,
  };
}
