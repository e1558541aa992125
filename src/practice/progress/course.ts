// The course as one path: lessons, the task that trains each, and a last variant on paper.
import { encodeTaskId, parseTaskId, taskAddress, type TaskId } from '../tasks/id';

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
export type Met = ReadonlyMap<
  string,
  { readonly solved: boolean; readonly modes?: readonly string[] }
>;

const FINAL = { kind: 'relief', size: 8 } as const;

const onPaperOnly = (met: Met, name: string): boolean => met.get(name)?.modes?.join() === 'paper';

export function isFinalDone(met: Met): boolean {
  return [...met].some(([name, { solved }]) => {
    const id = parseTaskId(name);
    return id?.kind === FINAL.kind && id.size === FINAL.size && solved && onPaperOnly(met, name);
  });
}

/** A variant of the book's size that no lesson uses, and that is new or begun on paper. */
export function finalAddress(lessons: readonly Lesson[], met: Met): string {
  const taken = lessons.map(({ task }) => task && encodeTaskId(task.id));
  for (let variant = 1; ; variant++) {
    const name = encodeTaskId({ ...FINAL, variant });
    const open = !met.has(name) || (onPaperOnly(met, name) && !met.get(name)?.solved);
    if (open && !taken.includes(name)) return taskAddress({ ...FINAL, variant }, 'paper');
  }
}

export interface Way {
  readonly to: string;
  readonly text: string;
}

/** Where a lesson leads. The book's last lesson leads to the final test, past the extra ones. */
export function wayOn(lessons: readonly Lesson[], at: number, met: Met): Way {
  const next = lessons.at(at + 1);
  return next && next.beyond === lessons[at].beyond
    ? { to: next.address, text: `Далі: урок ${at + 2}` }
    : { to: finalAddress(lessons, met), text: 'Далі: варіант на папері' };
}
