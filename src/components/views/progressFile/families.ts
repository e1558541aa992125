// The stored records that are a reader's own work, and how two copies of one are joined.
// Joining loses neither side's results, and doing it twice changes nothing more.
import { least, rollup } from 'd3';
import * as v from 'valibot';
import {
  AssignmentRecord,
  joinAssignments,
  joinWorks,
  StoredWork,
  StudentRecord,
  WorksRecord,
} from '../../../classroom/records';
import { openRecord, StoredRecord, type TaskRecord } from '../../../practice/progress/record';
import { StoredAttempt } from '../../../practice/attempts/stored';
import { LessonDone, StoredAnswer } from '../course/answers';
import { LAST_PLACE, openPlace, StoredPlace } from '../course/lastPlace';
import { choicesOf, roundOf, StoredQuiz } from '../course/releasedQuiz';

export interface Family {
  /** What such a record is, for a message. */
  readonly title: string;
  readonly schema: v.GenericSchema;
  /** `theirs` must fit the schema. */
  readonly join: (ours: unknown, theirs: unknown) => unknown;
}

function family<T>(
  title: string,
  schema: v.GenericSchema<T>,
  join: (ours: T, theirs: T) => T = (ours) => ours,
): Family {
  return {
    title,
    schema,
    join: (ours, theirs) =>
      v.is(schema, ours) && v.is(schema, theirs) ? join(ours, theirs) : theirs,
  };
}

/** The copy that has gone further by the first measure that differs; ours if none does. */
function further<T>(measures: (record: T) => number[]): (ours: T, theirs: T) => T {
  return (ours, theirs) => {
    const [a, b] = [measures(ours), measures(theirs)];
    const lead =
      a.map((measure, at) => measure - b[at]).find((difference) => difference !== 0) ?? 0;
    return lead < 0 ? theirs : ours;
  };
}

function joinTasks(ours: StoredRecord, theirs: StoredRecord): TaskRecord {
  const [a, b] = [openRecord(ours), openRecord(theirs)];
  // Both copies may hold the same mistakes, so each kind counts as often as in the copy with more.
  const spare = rollup(
    a.mistakes,
    ({ length }) => length,
    (kind) => kind,
  );
  const added = b.mistakes.filter((kind) => {
    const left = spare.get(kind) ?? 0;
    spare.set(kind, left - 1);
    return left <= 0;
  });
  return {
    ...a,
    at: Math.max(a.at, b.at),
    solved: a.solved || b.solved,
    shown: a.shown || b.shown,
    retried: a.retried ?? b.retried,
    mistakes: [...a.mistakes, ...added],
    modes: [...new Set([...a.modes, ...b.modes])],
    debut: least([a.debut ?? [], b.debut ?? []].flat(), ({ at }) => at) ?? null,
  };
}

const attempt = family(
  'відповіді до завдання',
  StoredAttempt,
  further<StoredAttempt>((each) => [
    each.answers.length,
    'log' in each ? each.log.length : 0,
    Number(each.draft !== null),
  ]),
);

/** By what a key starts with, up to its first colon. */
const FAMILIES: ReadonlyMap<string, Family> = new Map(
  Object.entries({
    lesson: family('пройдений урок', LessonDone),
    quiz: family(
      'відповіді на запитання уроку',
      StoredQuiz,
      further<StoredQuiz>((each) => [
        roundOf(each),
        new Set(choicesOf(each).map(({ question }) => question)).size,
      ]),
    ),
    check: family(
      'відповідь до вправи уроку',
      StoredAnswer,
      further<StoredAnswer>(({ done, first = false }) => [Number(first), Number(done)]),
    ),
    [LAST_PLACE]: family(
      'місце в уроці',
      StoredPlace,
      further<StoredPlace>((each) => [openPlace(each).at]),
    ),
    task: family('результат завдання', StoredRecord, joinTasks),
    attempt,
    assigned: attempt,
    own: attempt,
    student: family('ім’я та номер у групі', StudentRecord),
    assignment: family('завдання для групи', AssignmentRecord, joinAssignments),
    work: family('зібрана робота', StoredWork, joinWorks),
    works: family('зібрані роботи', WorksRecord, (ours, theirs) => ({
      ...ours,
      codes: [...new Set([...ours.codes, ...theirs.codes])],
    })),
  }),
);

export function familyOf(key: string): Family | undefined {
  return key.includes(':') || key === LAST_PLACE ? FAMILIES.get(key.split(':')[0]) : undefined;
}
