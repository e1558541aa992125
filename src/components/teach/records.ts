// What the teacher's browser keeps: the assignments that were set, and the works handed in.
import { useMemo } from 'react';
import {
  decodeAssignment,
  encodeAssignment,
  idOf,
  type Assignment,
} from '../../classroom/assignment';
import { AssignmentRecord, WorksRecord } from '../../classroom/records';
import { read, remove, update, useStored, useStoredGroup } from '../ui/storage';

const NONE: readonly string[] = [];

export function keepAssignment(assignment: Assignment): void {
  const code = encodeAssignment(assignment);
  update(`assignment:${idOf(assignment)}`, AssignmentRecord, (old) => ({
    version: 1 as const,
    code,
    at: old?.at ?? Date.now(),
  }));
}

export function forgetAssignment(assignment: Assignment): void {
  for (const group of ['grades', 'works', 'assignment']) remove(`${group}:${idOf(assignment)}`);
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

export function changeWorks(
  assignment: Assignment,
  change: (codes: readonly string[]) => readonly string[],
): void {
  update(`works:${idOf(assignment)}`, WorksRecord, (old) => ({
    version: 1 as const,
    codes: [...change(old?.codes ?? NONE)],
  }));
}

export function worksOf(assignment: Assignment): readonly string[] {
  return read(`works:${idOf(assignment)}`, WorksRecord)?.codes ?? NONE;
}

export function useWorks(assignment: Assignment): readonly string[] {
  return useStored(`works:${idOf(assignment)}`, WorksRecord)?.codes ?? NONE;
}
