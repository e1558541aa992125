// What is kept about each variant that the student has answered.
import * as v from 'valibot';
import { MODES, type TaskId } from '../tasks/id';

/** The run that completes a skill has at least this many vertices. */
export const BOOK_SIZE = 8;

export const TaskRecord = v.object({
  version: v.literal(3),
  /** When it was last answered, in milliseconds since 1970. */
  at: v.number(),
  solved: v.boolean(),
  /** Names from `MISTAKE_KINDS`, once for each time. Unknown names are kept and ignored. */
  mistakes: v.array(v.string()),
  modes: v.array(v.picklist(MODES)),
  /** A worked step stood in for the student's own answer. */
  shown: v.boolean(),
  /** Some attempt at it was not the first. */
  retried: v.optional(v.literal(true)),
  /**
   * How the first attempt went. Its first mistake or hint decides it, so starting again wipes
   * nothing. Null while it is undecided, and for good once another attempt has come before that.
   */
  debut: v.nullable(
    v.object({
      at: v.number(),
      mode: v.picklist(MODES),
      clean: v.boolean(),
      /** It was in the newest version of its kind. The others can be won without the skill. */
      counts: v.boolean(),
      /** The task was hard enough to complete a skill. */
      proves: v.boolean(),
    }),
  ),
});

export type TaskRecord = v.InferOutput<typeof TaskRecord>;
export type History = readonly (TaskRecord & { readonly id: TaskId })[];
