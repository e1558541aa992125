// A student's work as it is sent: the name and the answers, never a score.
// Version 1 is `work1=<assignment's id>.<number>.<packed JSON>.<checksum>`.
import * as v from 'valibot';
import { packText, unpackText } from '../formats/pack';
import { ReadError } from '../formats/read/ReadError';
import { cleanName } from '../networks/names';
import { FRESH_ATTEMPT, type Attempt } from '../practice/attempts/attempt';
import type { Fields } from '../practice/asking/fields';
import { replay } from '../practice/asking/replay';
import type { Task } from '../practice/tasks';
import { idOf, type Assignment } from './assignment';
import { checksumOf } from './checksum';
import {
  LONGEST_HAND_IN,
  LONGEST_STUDENT_NAME,
  MOST_STUDENTS,
  MOST_TASKS,
  MOST_UNPACKED,
} from './limits';
import { tasksFor } from './tasks';

/** The most events of a turn that are sent: the score rests on the first alone. */
const MOST_EVENTS = 20;
const LONGEST_ENTRY = 200;

/** An answer as the fields that differ from the blank form; a number is a hint. */
const Event = v.union([
  v.picklist([1, 2, 3]),
  v.record(v.string(), v.pipe(v.string(), v.maxLength(LONGEST_ENTRY))),
]);
/** For each task and each of its turns, what happened, ending with the answer that was taken. */
const Body = v.tuple([
  v.pipe(v.string(), v.transform(cleanName), v.minLength(1), v.maxLength(LONGEST_STUDENT_NAME)),
  v.pipe(
    v.array(v.array(v.pipe(v.array(Event), v.maxLength(MOST_EVENTS + 1)))),
    v.maxLength(MOST_TASKS),
  ),
]);
type Events = v.InferOutput<typeof Event>[];

export interface Student {
  readonly name: string;
  readonly number: number;
}

export interface HandIn extends Student {
  readonly assignment: string;
  readonly work: readonly (readonly Events[])[];
}

export type HandInFault = 'damaged' | 'too-large' | 'newer-version';

export function encodeHandIn(
  assignment: Assignment,
  { name, number }: Student,
  attempts: readonly Attempt[],
): string {
  const work = tasksFor(assignment, number).map(({ task }, at) =>
    replay(task, attempts[at].answers).done.map(({ turn, answer }, index): Events => {
      const changes = (given: Fields): Fields =>
        Object.fromEntries(
          Object.entries(given)
            .filter(([field, text]) => text !== turn.blank[field])
            .map(([field, text]) => [field, text.replace(/\s+/g, ' ').slice(0, LONGEST_ENTRY)]),
        );
      const events = attempts[at].log.filter((event) => event.turn === index).slice(0, MOST_EVENTS);
      return [
        ...events.map((event) => ('hint' in event ? event.hint : changes(event.miss))),
        changes(answer),
      ];
    }),
  );
  const head = `work1=${idOf(assignment)}.${number}.${packText(JSON.stringify([name, work]))}`;
  return `${head}.${checksumOf(head)}`;
}

/** The form of a whole code, wherever it stands in a text. */
export const WORK_CODE = /work1=(\w{6})\.(\d+)\.([\w-]+)\.([a-z\d]{6})/;

export function hasRightChecksum(code: string): boolean {
  return code.endsWith(`.${checksumOf(code.slice(0, code.lastIndexOf('.')))}`);
}

/** Its number and checksum, which tell it from the assignment's other works. */
export function workIdOf(code: string): string {
  return `${code.split('.', 2)[1]}.${code.slice(-6)}`;
}

export function decodeHandIn(code: string): HandIn | HandInFault {
  if (!code.startsWith('work1=')) return 'newer-version';
  if (code.length > LONGEST_HAND_IN) return 'too-large';
  const [whole, assignment, typed, packed] = WORK_CODE.exec(code) ?? [];
  const number = Number(typed);
  if (whole !== code || !hasRightChecksum(code) || number < 1 || number > MOST_STUDENTS) {
    return 'damaged';
  }
  try {
    const [name, work] = v.parse(Body, JSON.parse(unpackText(packed, MOST_UNPACKED)));
    return { assignment, number, name, work };
  } catch (error) {
    return error instanceof ReadError ? 'too-large' : 'damaged';
  }
}

/** The attempt that the events tell of, as far as they can be read. */
export function attemptOf(task: Task, work: readonly Events[]): Attempt {
  const attempt: Attempt = { ...FRESH_ATTEMPT, answers: [], log: [] };
  const turns = task.turns();
  let current = turns.next().value;
  for (const [turn, events] of work.entries()) {
    const last = events.at(-1);
    if (!current || typeof last !== 'object') break;
    const { blank } = current;
    const answer = { ...blank, ...last };
    if ('problems' in current.judge(answer)) break;
    for (const event of events.slice(0, -1)) {
      attempt.log.push(
        typeof event === 'number' ? { turn, hint: event } : { turn, miss: { ...blank, ...event } },
      );
    }
    attempt.answers.push(answer);
    current = turns.next(answer).value;
  }
  return attempt;
}

export function isHandInLink(hash: string): boolean {
  return /^#work\d/.test(hash);
}
