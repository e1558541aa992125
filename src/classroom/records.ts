// What a student's and a teacher's browsers keep of an assignment. Each key holds its id.
import * as v from 'valibot';

const Seat = v.object({
  name: v.string(),
  number: v.pipe(v.number(), v.integer(), v.minValue(1)),
  /** How many students gave this number in this browser before. Absent for the first. */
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
/** Version 2 is written once the size of the class has been changed. */
export const AssignmentRecord = v.object({
  version: v.picklist([1, 2]),
  code: v.string(),
  at: v.number(),
  /** When that was. */
  resized: v.optional(v.number()),
});
export const WorkRecord = v.object({
  version: v.literal(3),
  code: v.string(),
  /** Grows in the order in which works were added. */
  at: v.number(),
  /** It is kept, so that the same chat pasted again does not bring it back. */
  removed: v.optional(v.boolean()),
  sameAs: v.optional(v.array(v.string())),
  /** The date of the earliest letter that held it. */
  sent: v.optional(v.number()),
  /** When the teacher last changed `removed` or `sameAs`; 0 if that is not known. */
  decided: v.number(),
  /** It has been saved in a copy of the assignment. */
  copied: v.boolean(),
});

export type Seat = v.InferOutput<typeof Seat>;
export type StudentRecord = v.InferOutput<typeof StudentRecord>;
export type AssignmentRecord = v.InferOutput<typeof AssignmentRecord>;
export type WorkRecord = v.InferOutput<typeof WorkRecord>;

export function newWork(code: string, at: number): WorkRecord {
  return { version: 3, code, at, decided: 0, copied: false };
}

/** Two records of one work. The teacher's later decision stands, or ours if neither is later. */
export function joinWorks(ours: WorkRecord, theirs: WorkRecord): WorkRecord {
  const [later, earlier] = theirs.decided > ours.decided ? [theirs, ours] : [ours, theirs];
  const dates = [ours.sent ?? [], theirs.sent ?? []].flat();
  return {
    ...ours,
    removed: later.removed ?? earlier.removed,
    sameAs: later.sameAs ?? earlier.sameAs,
    decided: later.decided,
    sent: dates.length > 0 ? Math.min(...dates) : undefined,
    copied: ours.copied || theirs.copied,
  };
}

/** Two records of one assignment. The later change of the class's size stands. */
export function joinAssignments(
  ours: AssignmentRecord,
  theirs: AssignmentRecord,
): AssignmentRecord {
  return (theirs.resized ?? 0) > (ours.resized ?? 0) ? { ...theirs, at: ours.at } : ours;
}
