// The assignments that a teacher's browser keeps.
import { useMemo } from 'react';
import {
  decodeAssignment,
  encodeAssignment,
  idOf,
  type Assignment,
} from '../../classroom/assignment';
import { AssignmentRecord } from '../../classroom/records';
import { keysUnder, remove, update, useStoredGroup } from '../ui/storage';
import { workGroups } from './works';

export function keepAssignment(assignment: Assignment): void {
  const code = encodeAssignment(assignment);
  update(`assignment:${idOf(assignment)}`, AssignmentRecord, (old) => ({
    version: 1 as const,
    code,
    at: old?.at ?? Date.now(),
  }));
}

export function forgetAssignment(assignment: Assignment): void {
  const id = idOf(assignment);
  remove(`assignment:${id}`, `grades:${id}`, ...workGroups(assignment).flatMap(keysUnder));
}

/** By id, the newest first. */
export function useAssignments(): ReadonlyMap<string, Assignment> {
  const records = useStoredGroup('assignment:', AssignmentRecord);
  return useMemo(() => {
    const newestFirst = [...records].sort(([, a], [, b]) => b.at - a.at);
    return new Map(
      newestFirst.flatMap(([id, { code }]) => {
        const read = decodeAssignment(code);
        return 'assignment' in read ? [[id, read.assignment]] : [];
      }),
    );
  }, [records]);
}
