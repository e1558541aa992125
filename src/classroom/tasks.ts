// Who gets what. This is part of version 1 of an assignment: nothing here may change its result.
import { mode as commonest } from 'd3';
import { OWN_KINDS, ownTask, usefulSources } from '../practice/tasks/own';
import {
  LAST_VARIANT,
  withVersion,
  type Kind,
  type PracticeMode,
  type TaskId,
} from '../practice/tasks/id';
import { makeTask, modesOf, type Task } from '../practice/tasks';
import { seededRandom } from '../practice/variants/random';
import { contentOf, versionIn, type Assignment } from './assignment';
import { MOST_STUDENTS } from './limits';

export interface AssignedTask {
  readonly task: Task;
  readonly mode: PracticeMode;
}

const SAMPLE = 24;

/** Null if a weight is a fraction. */
export function effortOf(task: Task): number | null {
  return task.setup.network.edges.every(({ weight }) => Number.isInteger(weight))
    ? task.effort()
    : null;
}

const usualEfforts = new Map<string, number>();

type Sort = Omit<TaskId, 'variant'>;

function usualEffort(sort: Sort): number {
  const key = JSON.stringify(sort);
  const usual =
    usualEfforts.get(key) ??
    commonest(
      Array.from({ length: SAMPLE }, (_, at) => effortOf(makeTask({ ...sort, variant: at + 1 }))),
    );
  usualEfforts.set(key, usual);
  return usual;
}

/** The student's own run of variant numbers, less those that are harder or easier than usual. */
function* variantsFor(
  assignment: Assignment,
  student: number,
  kind: Kind,
): Generator<TaskId, never> {
  const sort = withVersion({ kind, size: assignment.size }, versionIn(assignment, kind));
  const first = seededRandom(contentOf(assignment) + kind).below(LAST_VARIANT) + student;
  for (let place = first; ; place += MOST_STUDENTS) {
    const id = { ...sort, variant: 1 + (place % LAST_VARIANT) };
    if (effortOf(makeTask(id)) === usualEffort(sort)) yield id;
  }
}

/** The tasks of the student with this number in the class list, the same on any device. */
export function tasksFor(assignment: Assignment, student: number): AssignedTask[] {
  const { kinds, count, own } = assignment;
  const runs = kinds.map((kind) => variantsFor(assignment, student, kind));
  const sources = own ? (own.source === null ? usefulSources(own) : [own.source]) : [];
  return Array.from({ length: count }, (_, at) => {
    const kind = kinds[at % kinds.length];
    // A kind that cannot be done on paper is still done without hints.
    const mode = modesOf(kind).includes(assignment.mode) ? assignment.mode : 'test';
    const task =
      own && OWN_KINDS.includes(kind)
        ? ownTask(own, sources[(student - 1 + at) % sources.length], kind, mode)
        : makeTask(runs[at % kinds.length].next().value, mode);
    return { task, mode };
  });
}
