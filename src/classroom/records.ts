// What a student's and a teacher's browsers keep of an assignment. Each key holds its id.
import * as v from 'valibot';

const Seat = v.object({
  name: v.string(),
  number: v.pipe(v.number(), v.integer(), v.minValue(1)),
  /** How many gave this number here before. Absent for the first. */
  copy: v.optional(v.number()),
});

export const StudentRecord = v.object({
  version: v.literal(1),
  /** The last who worked here, and those before. */
  ...Seat.entries,
  others: v.optional(v.array(Seat)),
  /** These two lead back to the assignment without its link. */
  title: v.string(),
  address: v.pipe(v.string(), v.startsWith('/practice/?')),
});
export const AssignmentRecord = v.object({
  version: v.literal(1),
  code: v.string(),
  at: v.number(),
});
/** Version 1 kept all works under one key, where tabs overwrote each other. It is only read. */
export const WorksRecord = v.object({ version: v.literal(1), codes: v.array(v.string()) });
export const WorkRecord = v.object({
  version: v.literal(2),
  code: v.string(),
  /** Its place in the order in which works were added. */
  at: v.number(),
  /** It is kept, so that the same chat pasted again does not bring it back. */
  removed: v.optional(v.boolean()),
  sameAs: v.optional(v.array(v.string())),
});

export type Seat = v.InferOutput<typeof Seat>;
export type StudentRecord = v.InferOutput<typeof StudentRecord>;
export type AssignmentRecord = v.InferOutput<typeof AssignmentRecord>;
export type WorkRecord = v.InferOutput<typeof WorkRecord>;
