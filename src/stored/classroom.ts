// A student's name under `student:<assignment>`, and a teacher's assignment under `assignment:<assignment>`.
import { AssignmentRecord, StudentRecord } from '../classroom/records';
import { checked } from './format';

export const openStudent = checked(StudentRecord);
/** Version 2 only adds a field that may be absent. */
export const openAssignment = checked(AssignmentRecord);
