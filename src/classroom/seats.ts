// A seat is one of the students who have worked on an assignment in this browser. Each seat has its
// own keys, so nobody's answers replace another's.
import { idOf, type Assignment } from './assignment';
import type { Student } from './handIn';
import type { Seat, StudentRecord } from './records';
import { personOf } from './roster';

/** The middle of its attempts' keys. For the first to give a number it is the number alone. */
export function seatKey({ number, copy }: Seat): string {
  return copy ? `${number}~${copy}` : String(number);
}

/** The start of those keys. */
export function answersGroup(assignment: Assignment, seat: Seat): string {
  return `assigned:${idOf(assignment)}:${seatKey(seat)}:`;
}

/** The seats with this student's first. `edited` is the seat that gets a new name or number. */
export function seated(seats: readonly Seat[], student: Student, edited?: Seat): Seat[] {
  const sharing = seats.filter(({ number }) => number === student.number);
  const own =
    sharing.find((seat) => personOf(seat) === personOf(student)) ??
    sharing.find((seat) => edited && seatKey(seat) === seatKey(edited));
  const copy = own ? own.copy : sharing.length || undefined;
  return [
    { name: student.name, number: student.number, copy },
    ...seats.filter((seat) => seat !== own),
  ];
}

export function seatsIn(record: StudentRecord | null): Seat[] {
  if (!record) return [];
  const { name, number, copy, others = [] } = record;
  return [{ name, number, copy }, ...others];
}
