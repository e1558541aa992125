// The course as one path: lessons, the task that trains each, and a rehearsal of the test.
import {
  encodeTaskId,
  decodeTaskId,
  newestVersion,
  taskAddress,
  withVersion,
  type Kind,
  type PracticeMode,
  type TaskId,
} from '../tasks/id';
import type { TaskRecord } from './history';

export interface LessonTask {
  readonly id: TaskId;
  readonly title: string;
  /** Its first steps say what to do. */
  readonly helped: boolean;
}

/** What the build gathers from a lesson's source (plugins/course.ts). */
export interface Lesson {
  /** Its path under docs/, without the extension. */
  readonly id: string;
  readonly address: string;
  /** «2. Формування рельєфу». */
  readonly label: string;
  /** The ids of its checks and questions, in the order of the text. */
  readonly checks: readonly string[];
  /** Null where the lesson ends with a task of its own on the stage. */
  readonly task: LessonTask | null;
  /** The book does not have it. */
  readonly beyond: boolean;
}

/** The parameter that tells a task which lesson it trains. */
export const LESSON_PARAM = 'lesson';

export const nameOf = ({ id }: Lesson): string => id.slice(id.indexOf('/') + 1);

export function trainingAddress(lesson: Lesson, task: LessonTask): string {
  return `${taskAddress(task.id)}&${LESSON_PARAM}=${nameOf(lesson)}`;
}

/** What the path needs of the variants that the student has answered, by their names. */
export type Met = ReadonlyMap<string, TaskRecord>;

const FINAL = { kind: 'rehearsal', size: 8 } as const;

export function isFinalDone(met: Met): boolean {
  return [...met].some(([name, { solved, modes }]) => {
    const id = decodeTaskId(name);
    // A whole relief on paper finishes the course too.
    const onPaper = id?.kind === 'relief' && modes.join() === 'paper';
    return solved && id?.size === FINAL.size && (id.kind === FINAL.kind || onPaper);
  });
}

/** A rehearsal that is new, or that is begun in this mode and not finished. */
export function finalAddress(
  met: Met,
  mode: PracticeMode = 'test',
  kind: Kind = FINAL.kind,
): string {
  for (let variant = 1; ; variant++) {
    const id = withVersion({ ...FINAL, kind, variant }, newestVersion(kind));
    const record = met.get(encodeTaskId(id));
    const isBegun = record?.modes.join() === mode && !record.debut && !record.solved;
    if (!record || isBegun) return taskAddress(id, mode);
  }
}

export interface Way {
  readonly to: string;
  readonly text: string;
}

/** Where a lesson leads. The book's last lesson leads to the rehearsal, past the extra ones. */
export function wayOn(lessons: readonly Lesson[], at: number, met: Met): Way {
  const next = lessons.at(at + 1);
  return next && next.beyond === lessons[at].beyond
    ? { to: next.address, text: `Далі: урок ${at + 2}` }
    : { to: finalAddress(met), text: 'Далі: репетиція контрольної' };
}
