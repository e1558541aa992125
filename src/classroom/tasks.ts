// Who gets what. This is part of version 1 of an assignment: nothing here may change its result.
import { groups, mode as commonest, range } from 'd3';
import { OWN_KINDS, ownTask, usefulSources } from '../practice/tasks/own';
import {
  LAST_VARIANT,
  withVersion,
  type Kind,
  type PracticeMode,
  type TaskId,
} from '../practice/tasks/id';
import { kindOf, makeTask, modesOf, type Task } from '../practice/tasks';
import { edgesText } from '../practice/tasks/words';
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

/** A kind that cannot be done on paper is still done without hints. */
const modeIn = ({ mode }: Assignment, kind: Kind): PracticeMode =>
  modesOf(kind).includes(mode) ? mode : 'test';

/** The student's own run of variant numbers, less those that are harder or easier than usual. */
function* variantsFor(assignment: Assignment, student: number, kind: Kind): Generator<Task, never> {
  const sort = withVersion({ kind, size: assignment.size }, versionIn(assignment, kind));
  const { even } = kindOf(kind).versions[versionIn(assignment, kind) - 1];
  const first = seededRandom(contentOf(assignment) + kind).below(LAST_VARIANT) + student;
  for (let place = first; ; place += MOST_STUDENTS) {
    const variant = 1 + (place % LAST_VARIANT);
    const task = makeTask({ ...sort, variant }, modeIn(assignment, kind));
    if (even ? effortOf(task) !== null : effortOf(task) === usualEffort(sort)) yield task;
  }
}

/** The tasks of the student with this number in the class list, the same on any device. */
export function tasksFor(assignment: Assignment, student: number): AssignedTask[] {
  const { kinds, count, own } = assignment;
  const runs = kinds.map((kind) => variantsFor(assignment, student, kind));
  const sources = own ? (own.source === null ? usefulSources(own) : [own.source]) : [];
  return Array.from({ length: count }, (_, at) => {
    const kind = kinds[at % kinds.length];
    const mode = modeIn(assignment, kind);
    const task =
      own && OWN_KINDS.includes(kind)
        ? ownTask(own, sources[(student - 1 + at) % sources.length], kind, mode)
        : runs[at % kinds.length].next().value;
    return { task, mode };
  });
}

/** How many students get a task that a classmate has too. Only unit weights on 5 vertices have so few. */
export function sharingStudents(assignment: Assignment): number {
  const { kinds, count, own, size, students } = assignment;
  if (own || size > 5) return 0;
  const given = range(1, students + 1).flatMap((student) => {
    const runs = kinds.map(
      (kind) => kindOf(kind).unitWeights && variantsFor(assignment, student, kind),
    );
    return range(count).flatMap((at) => {
      const run = runs[at % kinds.length];
      const task = run && run.next().value;
      return task ? { student, content: `${task.setup.source} ${edgesText(task)}` } : [];
    });
  });
  const owners = groups(given, ({ content }) => content).map(
    ([, some]) => new Set(some.map(({ student }) => student)),
  );
  return new Set(owners.flatMap((some) => (some.size > 1 ? [...some] : []))).size;
}
