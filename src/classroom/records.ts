// What a student's and a teacher's browsers keep of an assignment. Each key ends with its id.
import * as v from 'valibot';

const StudentRecord = v.object({
  version: v.literal(1),
  name: v.string(),
  number: v.pipe(v.number(), v.integer(), v.minValue(1)),
  /** These two lead back to the assignment without its link. */
  title: v.string(),
  address: v.pipe(v.string(), v.startsWith('/practice?')),
});
const AssignmentRecord = v.object({ version: v.literal(1), code: v.string(), at: v.number() });
const WorksRecord = v.object({ version: v.literal(1), codes: v.array(v.string()) });

export type StudentRecord = v.InferOutput<typeof StudentRecord>;
export type AssignmentRecord = v.InferOutput<typeof AssignmentRecord>;
export type WorksRecord = v.InferOutput<typeof WorksRecord>;

export const isStudentRecord = (value: unknown): value is StudentRecord =>
  v.is(StudentRecord, value);
export const isAssignmentRecord = (value: unknown): value is AssignmentRecord =>
  v.is(AssignmentRecord, value);
export const isWorksRecord = (value: unknown): value is WorksRecord => v.is(WorksRecord, value);
