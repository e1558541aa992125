// Who gets what. Links that have been sent depend on it, so nothing here may change its result.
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
import { contentOf, versionIn, type Assignment, type OwnNetwork } from './assignment';
import { MOST_STUDENTS } from './limits';

export interface AssignedTask {
  readonly task: Task;
  readonly mode: PracticeMode;
}

/** A kind, version and size: the tasks that differ only in their variant's number. */
export type Series = Omit<TaskId, 'variant'>;

/** How many variants are drawn to find a series' usual effort. */
const SAMPLE = 24;

/** Null if a weight is a fraction. */
export function effortOf(task: Task): number | null {
  return task.setup.network.edges.every(({ weight }) => Number.isInteger(weight))
    ? task.effort()
    : null;
}

const usualEfforts = new Map<string, number>();

function usualEffort(series: Series): number {
  const key = JSON.stringify(series);
  const usual =
    usualEfforts.get(key) ??
    commonest(
      Array.from({ length: SAMPLE }, (_, at) => effortOf(makeTask({ ...series, variant: at + 1 }))),
    );
  usualEfforts.set(key, usual);
  return usual;
}

/** A kind that cannot be done on paper is still done without hints. */
const modeIn = ({ mode }: Assignment, kind: Kind): PracticeMode =>
  modesOf(kind).includes(mode) ? mode : 'test';

/** The student's own variants, without those that are harder or easier than usual. */
function* variantsFor(assignment: Assignment, student: number, kind: Kind): Generator<Task, never> {
  const version = versionIn(assignment, kind);
  const series = withVersion({ kind, size: assignment.size }, version);
  const { even } = kindOf(kind).versions[version - 1];
  const first = seededRandom(contentOf(assignment) + kind).below(LAST_VARIANT) + student;
  for (let number = first; ; number += MOST_STUDENTS) {
    const variant = 1 + (number % LAST_VARIANT);
    const task = makeTask({ ...series, variant }, modeIn(assignment, kind));
    if (even ? effortOf(task) !== null : effortOf(task) === usualEffort(series)) yield task;
  }
}

/** The starts that students get in turn. */
export const sourcesOf = (own: OwnNetwork): string[] =>
  own.source === null ? usefulSources(own) : [own.source];

/** The tasks of the student with this number in the class list, the same on any device. */
export function tasksFor(assignment: Assignment, student: number): AssignedTask[] {
  const { kinds, count, own } = assignment;
  const variants = kinds.map((kind) => variantsFor(assignment, student, kind));
  const sources = own ? sourcesOf(own) : [];
  return Array.from({ length: count }, (_, at) => {
    const kind = kinds[at % kinds.length];
    const mode = modeIn(assignment, kind);
    const task =
      own && OWN_KINDS.includes(kind)
        ? ownTask(own, sources[(student - 1 + at) % sources.length], kind, mode)
        : variants[at % kinds.length].next().value;
    return { task, mode };
  });
}

/** How many students get a task that a classmate has too. Only unit weights on 5 vertices have so few. */
export function sharingStudents(assignment: Assignment): number {
  const { kinds, count, own, size, students } = assignment;
  if (own || size > 5) return 0;
  const given = range(1, students + 1).flatMap((student) => {
    const variants = kinds.map(
      (kind) => kindOf(kind).unitWeights && variantsFor(assignment, student, kind),
    );
    return range(count).flatMap((at) => {
      const ofKind = variants[at % kinds.length];
      const task = ofKind && ofKind.next().value;
      return task ? { student, content: `${task.setup.source} ${edgesText(task)}` } : [];
    });
  });
  const owners = groups(given, ({ content }) => content).map(
    ([, some]) => new Set(some.map(({ student }) => student)),
  );
  return new Set(owners.flatMap((some) => (some.size > 1 ? [...some] : []))).size;
}
