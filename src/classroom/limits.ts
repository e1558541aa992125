export const LONGEST_TITLE = 80;
export const LONGEST_STUDENT_NAME = 80;
/** At least one of each kind. */
export const MOST_TASKS = 8;
/** It also spaces a student's variants, so a change would give sent links other tasks. */
export const MOST_STUDENTS = 600;
export const MOST_HAND_INS = 1000;
/** Different links to works in all that is pasted or dropped at once. */
export const MOST_LINKS = 20_000;
/** Characters of one hand-in as sent, and bytes of a hand-in or an assignment once unpacked. */
export const LONGEST_HAND_IN = 20_000;
export const MOST_UNPACKED = 100_000;
export const MOST_QUESTIONS = 100;
/** Bytes of all that is pasted or dropped at once. */
export const MOST_PASTED = 30 * 2 ** 20;
