// Between a progress file's records and the browser's.
import { seated, seatKey, seatsIn } from '../../classroom/seats';
import { openStudent } from '../../stored/classroom';
import { familyOf } from '../../stored/families';
import type { KeyedRecord } from '../../stored/progressFile';
import { read, update } from '../ui/storage';

export function storedRecords(keys: readonly string[]): KeyedRecord[] {
  return keys.flatMap((key) => {
    const family = familyOf(key);
    const value = family && read(key, family.open);
    return family && value !== null ? { key, value, family } : [];
  });
}

/** Seats the file's students in this browser. Returns how the keys of their attempts then start. */
function seatStudents(records: readonly KeyedRecord[]): Map<string, string> {
  const starts = new Map<string, string>();
  for (const record of records) {
    const { key } = record;
    const value = key.startsWith('student:') && openStudent(record.value);
    if (!value || !read(key, openStudent)) continue;
    const group = key.replace('student:', 'assigned:');
    for (const theirs of seatsIn(value).reverse()) {
      const ours = update(key, openStudent, (old) => {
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
    update(ownKey, family.open, (ours) => family.join(ours, value));
  }
}
