// The teacher's copy: a progress file that holds only assignments and their works.
import type { Assignment } from '../../classroom/assignment';
import type { Source } from '../../classroom/inbox/finds';
import type { AssignmentRecord, WorkRecord } from '../../classroom/records';
import { openAssignment } from '../../stored/classroom';
import { readProgress, writeProgress } from '../../stored/progressFile';
import { worksIn } from '../../stored/works';
import { assignmentKey, recordOf } from './assignments';
import { workKey, worksOf } from './works';

const NOT_A_BACKUP =
  'це файл поступу студента, а не робота. Попросіть надіслати посилання, яке з’являється після завдань.';

export function backupOf(assignments: readonly Assignment[]): string {
  return writeProgress(
    assignments.flatMap((assignment) => [
      { key: assignmentKey(assignment), value: recordOf(assignment) },
      ...worksOf(assignment).map((value) => ({ key: workKey(assignment, value.code), value })),
    ]),
  );
}

export interface Backup extends Source {
  readonly assignments?: readonly AssignmentRecord[];
  /** With what the teacher has decided about each. */
  readonly works?: readonly WorkRecord[];
}

/** The file as the links that it stands for, so that it is taken in and counted like a chat. */
export function readBackup(text: string): Backup {
  const records = readProgress(text);
  if (typeof records === 'string') return { text: '', problem: `не прочитано. ${records}` };
  const { works } = worksIn(records.map(({ key, value }) => [key, JSON.stringify(value)]));
  const assignments = records.flatMap(({ value }) => openAssignment(value) ?? []);
  const links = [...assignments.map(({ code }) => `set=${code}`), ...works.map(({ code }) => code)];
  return {
    text: links.join(' |\n'),
    assignments,
    works: works.map((work) => ({ ...work, copied: true })),
    problem: NOT_A_BACKUP,
  };
}
