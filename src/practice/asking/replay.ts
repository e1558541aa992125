import type { Setup } from '../../networks/setup';
import type { NoWeight } from '../../text/notation';
import type { Fields } from './fields';
import type { Mistake, Turn } from './turn';

/** Each turn is made from the answers before it. */
export type Turns = Generator<Turn, void, Fields>;

/** Whatever is answered turn by turn: a task, or a lesson's check. */
export interface Asked {
  /** What the picture shows. */
  readonly setup: Setup;
  readonly noWeight: NoWeight;
  readonly turns: () => Turns;
}

export interface AnsweredTurn {
  readonly turn: Turn;
  readonly answer: Fields;
  readonly mistakes: readonly Mistake[];
}

export interface Replay {
  readonly done: readonly AnsweredTurn[];
  /** Null when the task is finished. */
  readonly next: Turn | null;
}

/** Grades the answers in order. It stops at one that cannot be read, and asks that turn again. */
export function replay(task: Asked, answers: readonly Fields[]): Replay {
  const turns = task.turns();
  const done: AnsweredTurn[] = [];
  let next = turns.next().value ?? null;
  for (const answer of answers) {
    const verdict = next?.judge(answer);
    if (!next || !verdict || 'problems' in verdict) break;
    done.push({ turn: next, answer, mistakes: verdict.mistakes });
    next = turns.next(answer).value ?? null;
  }
  return { done, next };
}

/** The turns that a student who makes no mistake would meet. */
export function solutionOf(task: Pick<Asked, 'turns'>): Turn[] {
  const turns = task.turns();
  const met: Turn[] = [];
  for (let turn = turns.next().value; turn; turn = turns.next(turn.solution).value) met.push(turn);
  return met;
}

/** Turns that do not depend on one another, and are a point each: «Шлях 2». */
export function* inRow(noun: string, turns: readonly Turn[]): Turns {
  for (const [at, turn] of turns.entries()) {
    yield { ...turn, points: [`${noun} ${at + 1}`], progress: at / turns.length };
  }
}
