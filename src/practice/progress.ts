import * as v from 'valibot';
import { reliefOf } from '../networks/setup';
import { MISTAKE_KINDS, type Finding, type MistakeKind } from './grading/findings';
import {
  encodeTaskId,
  KINDS,
  LAST_VARIANT,
  SIZES,
  type Kind,
  type Size,
  type TaskId,
} from './taskId';
import { makeTask } from './variants';
import { slipsOf } from './variants/slips';

/** Version 1 of what is stored about each task that the student has answered. */
const RecordSchema = v.object({
  /** When it was last answered, in milliseconds since 1970. */
  at: v.number(),
  solved: v.boolean(),
  /** Names from `MISTAKE_KINDS`, once for each time. Unknown names are kept and ignored. */
  mistakes: v.array(v.string()),
});

export type TaskRecord = v.InferOutput<typeof RecordSchema>;
export type History = readonly (TaskRecord & { readonly id: TaskId })[];

export function isTaskRecord(value: unknown): value is TaskRecord {
  return v.is(RecordSchema, value);
}

/** A finding that fits several mistakes, or none, is not put down to any. */
export function recordAnswer(
  record: TaskRecord | null,
  found: readonly Finding[],
  solved: boolean,
  at: number,
): TaskRecord {
  const named = found.flatMap(({ causes }) => (causes.length === 1 ? causes : []));
  return {
    at,
    solved: solved || (record?.solved ?? false),
    mistakes: [...(record?.mistakes ?? []), ...named],
  };
}

/** Older tasks are left out, so that a mistake which the student has overcome fades. */
export const RECENT_TASKS = 5;

export function commonestMistakes(history: History): [MistakeKind, number][] {
  const recent = history
    .toSorted((a, b) => b.at - a.at)
    .slice(0, RECENT_TASKS)
    .flatMap(({ mistakes }) => mistakes);
  return MISTAKE_KINDS.map((kind): [MistakeKind, number] => [
    kind,
    recent.filter((each) => each === kind).length,
  ])
    .filter(([, count]) => count > 0)
    .sort((a, b) => b[1] - a[1]);
}

export interface Advice {
  readonly id: TaskId;
  /** The mistake that the task gives a chance to avoid. */
  readonly exercises: MistakeKind | null;
}

/** An unsolved task: one that invites the commonest mistake, else the next kind or size. */
export function nextTask(history: History): Advice {
  const solved = history.filter((record) => record.solved).map(({ id }) => id);
  const solvedNames = new Set(solved.map(encodeTaskId));
  const firstUnsolved = (kind: Kind, size: Size, fits: (id: TaskId) => boolean): TaskId => {
    for (let variant = 1; variant < LAST_VARIANT; variant++) {
      const id = { kind, size, variant };
      if (!solvedNames.has(encodeTaskId(id)) && fits(id)) return id;
    }
    return { kind, size, variant: LAST_VARIANT };
  };

  const [mistake] = commonestMistakes(history).at(0) ?? [];
  if (mistake) {
    const kind = mistake === 'reversed-route' || mistake === 'summed-weights' ? 'routes' : 'relief';
    return { id: firstUnsolved(kind, 8, (id) => invites(id, mistake)), exercises: mistake };
  }
  const course = SIZES.flatMap((size) => KINDS.map((kind) => ({ kind, size })));
  const count = ({ kind, size }: Omit<TaskId, 'variant'>): number =>
    solved.filter((id) => id.kind === kind && id.size === size).length;
  const [least] = course.sort((a, b) => count(a) - count(b));
  return { id: firstUnsolved(least.kind, least.size, () => true), exercises: null };
}

const OPEN_IN_ANY_TASK: readonly MistakeKind[] = [
  'already-checked',
  'changed-checked',
  'changed-non-adjacent',
  'reversed-route',
  'summed-weights',
];

function invites(id: TaskId, mistake: MistakeKind): boolean {
  return (
    OPEN_IN_ANY_TASK.includes(mistake) ||
    slipsOf(reliefOf(makeTask(id).setup)).some(({ kind }) => kind === mistake)
  );
}
