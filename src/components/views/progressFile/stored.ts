// Between a progress file's records and the browser's.
import * as v from 'valibot';
import { StudentRecord } from '../../../classroom/records';
import { seated, seatKey, seatsIn } from '../../../classroom/seats';
import { read, update } from '../../ui/storage';
import { familyOf } from './families';
import type { KeyedRecord } from './format';

export function storedRecords(keys: readonly string[]): KeyedRecord[] {
  return keys.flatMap((key) => {
    const family = familyOf(key);
    const value = family && read(key, family.schema);
    return family && value !== null ? { key, value, family } : [];
  });
}

/** Seats the file's students in this browser. Returns how the keys of their attempts then start. */
function seatStudents(records: readonly KeyedRecord[]): Map<string, string> {
  const starts = new Map<string, string>();
  for (const { key, value } of records) {
    if (!v.is(StudentRecord, value) || !key.startsWith('student:')) continue;
    if (!read(key, StudentRecord)) continue;
    const group = key.replace('student:', 'assigned:');
    for (const theirs of seatsIn(value).reverse()) {
      const ours = update(key, StudentRecord, (old) => {
        const [seat, ...others] = seated(seatsIn(old), theirs);
        return { ...value, ...seat, others };
      });
      starts.set(`${group}:${seatKey(theirs)}:`, `${group}:${seatKey(ours)}:`);
    }
  }
  return starts;
}

/** Two people may have given one number, and their answers must not be joined. */
export function joinRecords(records: readonly KeyedRecord[]): void {
  const starts = seatStudents(records);
  for (const { key, value, family } of records) {
    const ownKey = key.replace(/^.*:/, (start) => starts.get(start) ?? start);
    update(ownKey, family.schema, (ours) => family.join(ours, value));
  }
}
