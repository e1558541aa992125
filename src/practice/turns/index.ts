import type { Setup } from '../../networks/setup';
import type { NoWeight } from '../../text/notation';
import type { Finding } from '../grading/findings';
import type { Answer, Turn } from './turn';

/** Whatever is answered turn by turn: a task, or a lesson's check. */
export interface Asked {
  /** What the picture shows. */
  readonly setup: Setup;
  readonly noWeight: NoWeight;
  readonly turns: () => Generator<Turn, void, Answer>;
}

export interface AnsweredTurn {
  readonly turn: Turn;
  readonly answer: Answer;
  readonly findings: readonly Finding[];
}

export interface Replay {
  readonly done: readonly AnsweredTurn[];
  /** Null when the task is finished. */
  readonly next: Turn | null;
}

/** Grades the answers in order. It stops at one that cannot be read, and asks that turn again. */
export function replay(task: Asked, answers: readonly Answer[]): Replay {
  const turns = task.turns();
  const done: AnsweredTurn[] = [];
  let next = turns.next().value ?? null;
  for (const answer of answers) {
    const verdict = next?.judge(answer);
    if (!next || !verdict || 'problems' in verdict) break;
    done.push({ turn: next, answer, findings: verdict.findings });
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
