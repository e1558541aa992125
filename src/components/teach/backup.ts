// A file that brings back an assignment with all its works: a progress file that holds only those.
import * as v from 'valibot';
import { encodeAssignment, type Assignment } from '../../classroom/assignment';
import type { Source } from '../../classroom/inbox/collect';
import { AssignmentRecord, type WorkRecord } from '../../classroom/records';
import { readProgress, writeProgress } from '../views/progressFile/format';
import { assignmentKey } from './assignments';
import { workKey, worksIn, worksOf } from './works';

const NOT_A_BACKUP =
  'це файл поступу студента, а не робота. Попросіть надіслати посилання, яке з’являється після завдань.';

export function backupOf(assignment: Assignment): string {
  const record = { version: 1, code: encodeAssignment(assignment), at: Date.now() };
  return writeProgress([
    { key: assignmentKey(assignment), value: record },
    ...worksOf(assignment).map((value) => ({ key: workKey(assignment, value.code), value })),
  ]);
}

export interface Backup extends Source {
  /** With what the teacher has decided about each. */
  readonly works?: readonly WorkRecord[];
}

/** The file as the links that it stands for, so that it is taken in and counted like a chat. */
export function readBackup(text: string): Backup {
  const records = readProgress(text);
  if (typeof records === 'string') return { text: '', problem: `не прочитано. ${records}` };
  const textsOf = (group: string): [string, string][] =>
    records
      .filter(({ key }) => key.startsWith(group))
      .map(({ key, value }) => [key, JSON.stringify(value)]);
  const { works } = worksIn([...textsOf('works:'), ...textsOf('work:')]);
  const links = records.flatMap(({ value }) =>
    v.is(AssignmentRecord, value) ? `set=${value.code}` : [],
  );
  return {
    text: [...links, ...works.map(({ code }) => code)].join(' |\n'),
    works,
    problem: NOT_A_BACKUP,
  };
}
