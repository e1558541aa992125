// Which task comes next.
import { MISTAKE_KINDS } from '../mistakes';
import type { History } from './history';
import { masteryOf, skillOf, SKILLS, type Skill } from './skills';
import {
  encodeTaskId,
  KINDS,
  LAST_VARIANT,
  newestVersion,
  SIZES,
  withVersion,
  type Kind,
  type PracticeMode,
  type Size,
  type TaskId,
} from '../tasks/id';
import { kindOf, makeTask, modesOf } from '../tasks';
import { flawsOf } from '../variants/flawed';

/** These need a run with the right shape; any task of their kind invites the others. */
const NEED_A_CHANCE: readonly string[] = [
  'by-number',
  'nearest-neighbour',
  'lightest-edge',
  'worse-weight',
  'tie-predecessor',
];

const latestFirst = (history: History): History => history.toSorted((a, b) => b.at - a.at);

/** Undefined for a mistake that only lessons invite. */
const kindFor = (mistake: string): Kind | undefined =>
  KINDS.find((kind) => kindOf(kind).questions.some(({ mistakes }) => mistake in mistakes));

function invites(id: TaskId, mistake: string): boolean {
  if (id.kind !== kindFor(mistake)) return false;
  return (
    !NEED_A_CHANCE.includes(mistake) ||
    flawsOf(makeTask(id).relief).some(({ kind }) => kind === mistake)
  );
}

/** The mistakes made in a lesson's check since it was last solved at a first try. */
export interface CheckMistakes {
  readonly at: number;
  readonly mistakes: readonly string[];
  readonly address: string;
}

export interface OpenMistake {
  readonly kind: string;
  readonly count: number;
  /** The size of the last task in which it was made, if it was made in one. */
  readonly size?: Size;
  /** The address of the last check in which it was made. */
  readonly check?: string;
}

/**
 * A mistake stays open until a later task invites it and is solved without it. The commonest come
 * first, and of those the latest.
 */
export function openMistakes(
  history: History,
  checks: readonly CheckMistakes[] = [],
): OpenMistake[] {
  const records = [...history, ...checks].sort((a, b) => b.at - a.at);
  const made = new Set(records.flatMap(({ mistakes }) => mistakes));
  return [...made]
    .filter((kind) => MISTAKE_KINDS.includes(kind))
    .map((kind): OpenMistake => {
      const overcome = records.findIndex(
        (each) =>
          'id' in each &&
          each.solved &&
          !each.shown &&
          !each.mistakes.includes(kind) &&
          invites(each.id, kind),
      );
      const times = (overcome < 0 ? records : records.slice(0, overcome)).flatMap((record) =>
        record.mistakes.filter((each) => each === kind).map(() => record),
      );
      const size = times.find((each) => 'id' in each)?.id.size;
      return {
        kind,
        count: times.length,
        size,
        check: times.find((each) => 'address' in each)?.address,
      };
    })
    .filter(({ count }) => count > 0)
    .sort((a, b) => b.count - a.count);
}

export interface Advice {
  readonly id: TaskId;
  readonly mode: PracticeMode;
  /** The mistake that the task gives a chance to avoid. */
  readonly revisits?: string;
}

const lastSkillOf = ({ id, modes }: History[number]): Skill =>
  skillOf(id.kind, modes.at(-1) ?? 'training');

export function firstFresh(
  history: History,
  kind: Kind,
  size: Size,
  suits: (id: TaskId) => boolean = () => true,
): TaskId {
  const met = new Set(history.map(({ id }) => encodeTaskId(id)));
  const idOf = (variant: number): TaskId =>
    withVersion({ kind, size, variant }, newestVersion(kind));
  for (let variant = 1; variant < LAST_VARIANT; variant++) {
    const id = idOf(variant);
    if (!met.has(encodeTaskId(id)) && suits(id)) return id;
  }
  return idOf(LAST_VARIANT);
}

/** A fresh variant: a small one to begin with, then the book's size, and the largest once mastered. */
export function taskForSkill(history: History, skill: Skill): Advice {
  const { level, streak } = masteryOf(history, skill);
  const last = latestFirst(history).find((record) => lastSkillOf(record) === skill);
  const size = level === 'mastered' ? 12 : streak > 0 || (last?.id.size ?? 5) > 5 ? 8 : 5;
  return skill === 'paper'
    ? { id: firstFresh(history, 'relief', size), mode: 'paper' }
    : { id: firstFresh(history, skill, size), mode: modesOf(skill)[0] };
}

/**
 * A task that brings an open mistake back; else the last skill tried, until it is mastered. A relief
 * mastered step by step is tried on paper next.
 */
export function nextTask(history: History, checks: readonly CheckMistakes[] = []): Advice {
  const latest = latestFirst(history).slice(0, 1).map(lastSkillOf);
  const course: Skill[] = [...latest, 'relief', 'paper', ...SKILLS];
  const skill = course.find((each) => masteryOf(history, each).level !== 'mastered') ?? 'paper';
  for (const { kind: mistake, size } of openMistakes(history, checks)) {
    const kind = kindFor(mistake);
    // A lesson's mistake does not send the student ahead, to a kind of task that they have not met.
    if (!kind || !(size || kind === skill || history.some(({ id }) => id.kind === kind))) continue;
    const id = firstFresh(history, kind, size ?? SIZES[0], (each) => invites(each, mistake));
    return { id, mode: modesOf(kind)[0], revisits: mistake };
  }
  return taskForSkill(history, skill);
}
