// The stored records that are a reader's own work, and how two copies of one are joined.
// Joining loses neither side's results, and doing it twice changes nothing more.
import { least, rollup } from 'd3';
import { joinAssignments, joinWorks } from '../classroom/records';
import type { Attempt } from '../practice/attempts/attempt';
import type { TaskRecord } from '../practice/progress/history';
import { measuresOf, openAnswer, openLessonDone, openQuiz, type Answer } from './answers';
import { openAttempt } from './attempts';
import { openAssignment, openStudent } from './classroom';
import type { Format } from './format';
import { LAST_PLACE, openPlace, type LastPlace } from './lastPlace';
import { openRecord } from './progress';
import { openWork, openWorkList } from './works';

export interface Family {
  /** What such a record is, for a message. */
  readonly title: string;
  readonly open: Format<unknown>;
  /** Both have been opened, and only `ours` may be null. */
  readonly join: (ours: unknown, theirs: unknown) => unknown;
}

function family<T>(
  title: string,
  open: Format<T>,
  join: (ours: T, theirs: T) => T = (ours) => ours,
): Family {
  return {
    title,
    open,
    join: (ours, theirs) => (ours === null ? theirs : join(ours as T, theirs as T)),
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

function joinTasks(a: TaskRecord, b: TaskRecord): TaskRecord {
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
  openAttempt,
  further<Attempt>(({ answers, log, draft }) => [
    answers.length,
    log.length,
    Number(draft !== null),
  ]),
);

/** By what a key starts with, up to its first colon. */
const FAMILIES: ReadonlyMap<string, Family> = new Map(
  Object.entries({
    lesson: family('пройдений урок', openLessonDone),
    quiz: family('відповіді на запитання уроку', openQuiz, further(measuresOf)),
    check: family(
      'відповідь до вправи уроку',
      openAnswer,
      further<Answer>(({ done, first = false }) => [Number(first), Number(done)]),
    ),
    [LAST_PLACE]: family(
      'місце в уроці',
      openPlace,
      further<LastPlace>(({ at }) => [at]),
    ),
    task: family('результат завдання', openRecord, joinTasks),
    attempt,
    assigned: attempt,
    own: attempt,
    student: family('ім’я та номер у групі', openStudent),
    assignment: family('завдання для групи', openAssignment, joinAssignments),
    work: family('зібрана робота', openWork, joinWorks),
    works: family('зібрані роботи', openWorkList, (ours, theirs) => ({
      ...ours,
      codes: [...new Set([...ours.codes, ...theirs.codes])],
    })),
  }),
);

export function familyOf(key: string): Family | undefined {
  return key.includes(':') || key === LAST_PLACE ? FAMILIES.get(key.split(':')[0]) : undefined;
}
