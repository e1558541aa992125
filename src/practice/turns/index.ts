import type { Check } from '../checks/check';
import type { Finding } from '../grading/findings';
import type { Task } from '../variants';
import { insightTurns } from './insightTurns';
import { paperTurns } from './paperTurns';
import { reliefTurns } from './reliefTurns';
import { routeTurns } from './routeTurns';
import { spotTurns } from './spotTurns';
import type { Answer, Turn } from './turn';
import { weightTurns } from './weightTurns';

/** Whatever is answered turn by turn. */
export type Asked = Task | Check;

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

function* only(turn: Turn): Generator<Turn, void, Answer> {
  yield turn;
}

export function turnsOf(task: Asked): Generator<Turn, void, Answer> {
  switch (task.type) {
    case 'check':
      return only(task.turn);
    case 'relief':
      return reliefTurns(task);
    case 'paper':
      return paperTurns(task);
    case 'routes':
      return routeTurns(task);
    case 'mistake':
      return spotTurns(task);
    case 'insight':
      return insightTurns(task);
    case 'weight':
      return weightTurns(task);
  }
}

/** Grades the answers in order. It stops at one that cannot be read, and asks that turn again. */
export function replay(task: Asked, answers: readonly Answer[]): Replay {
  const turns = turnsOf(task);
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
export function solutionOf(task: Asked): Turn[] {
  const turns = turnsOf(task);
  const met: Turn[] = [];
  for (let turn = turns.next().value; turn; turn = turns.next(turn.solution).value) met.push(turn);
  return met;
}
