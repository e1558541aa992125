// What is kept about each variant, under `task:<task>`. Lessons read it, so it loads no task's code.
import * as v from 'valibot';
import { BOOK_SIZE, TaskRecord } from '../practice/progress/history';
import { decodeTaskId, MODES, type Kind } from '../practice/tasks/id';
import type { Format } from './format';

const Version1 = v.pick(TaskRecord, ['at', 'solved', 'mistakes']);

const Version2 = v.object({
  ...TaskRecord.entries,
  version: v.literal(2),
  debut: v.nullable(
    v.object({
      at: v.number(),
      mode: v.picklist(MODES),
      clean: v.boolean(),
      /** Absent from before mastery asked for the book's size or the newest version. */
      strict: v.optional(v.literal(true)),
      /** The newest version of its kind at that time. */
      newest: v.optional(v.number()),
    }),
  ),
});

/** The newest versions in 80575ed, whose debuts did not name one. */
const NEWEST_UNNAMED: Partial<Record<Kind, number>> = { unit: 2, weight: 2 };

export const openRecord: Format<TaskRecord> = (value, key) => {
  if (v.is(TaskRecord, value)) return value;
  const id = decodeTaskId(key.slice(key.indexOf(':') + 1));
  if (id && v.is(Version2, value)) {
    if (!value.debut) return { ...value, version: 3, debut: null };
    const { strict, newest = NEWEST_UNNAMED[id.kind] ?? 1, ...debut } = value.debut;
    const counts = !strict || (id.version ?? 1) >= newest;
    const proves = !strict || id.size >= BOOK_SIZE;
    return { ...value, version: 3, debut: { ...debut, counts, proves } };
  }
  if (!v.is(Version1, value)) return null;
  const { at, solved, mistakes } = value;
  // Version 1 kept no hints, so none of its runs is known to be unaided.
  const run = { at, mode: 'training', clean: false, counts: true, proves: false } as const;
  const debut = solved || mistakes.length > 0 ? run : null;
  return { version: 3, at, solved, mistakes, modes: ['training'], shown: false, debut };
};
