// An attempt gone over: each turn with its slips, named as far as the student's steps allow.
import type { Finding } from './grading/findings';
import { settle, type Evidence } from './settle';
import type { Attempt, Stage } from './storedAttempt';
import { replay, type Asked } from './turns';
import { findingsOf, type Answer, type Turn } from './turns/turn';

export interface Try {
  readonly answer: Answer;
  readonly findings: readonly Finding[];
}

export interface TurnStory {
  readonly turn: Turn;
  /** Refused answers and hints, in order. */
  readonly events: readonly (Try | { readonly hint: Stage })[];
}

/** Only a self-test accepts an answer that has findings. */
export type FinishedTurn = TurnStory & Try;

export interface Story {
  readonly done: readonly FinishedTurn[];
  /** Null when the task is finished. */
  readonly next: TurnStory | null;
}

export function storyOf(task: Asked, attempt: Attempt): Story {
  const { done, next } = replay(task, attempt.answers);
  const evidence: Evidence[] = [];
  const settled = (findings: readonly Finding[]): Finding[] =>
    findings.map((finding) => settle(finding, evidence));

  // A refused answer is named from what came before it, so its name never changes afterwards.
  function tell(turn: Turn, at: number): TurnStory {
    const events = attempt.log
      .filter((event) => event.turn === at)
      .flatMap((event): TurnStory['events'] => {
        if ('hint' in event) return [{ hint: event.hint }];
        const findings = findingsOf(turn.judge(event.miss));
        if (findings.length === 0) return [];
        evidence.push({ findings, refutes: turn.refutes?.(event.miss) ?? [] });
        return [{ answer: event.miss, findings: settled(findings) }];
      });
    return { turn, events };
  }

  const told = done.map(({ turn, answer, findings }, at) => {
    const story = tell(turn, at);
    // An answer given after feedback says nothing of habits.
    if (story.events.length === 0) {
      evidence.push({ findings, refutes: turn.refutes?.(answer) ?? [] });
    }
    return { ...story, answer, findings };
  });
  return {
    done: told.map((each) => ({ ...each, findings: settled(each.findings) })),
    next: next && tell(next, done.length),
  };
}

/** Finished with every answer right, at once or in the end. */
export function isSolved({ done, next }: Story): boolean {
  return !next && done.every(({ findings }) => findings.length === 0);
}

export function missesOf({ events }: TurnStory): Try[] {
  return events.filter((event) => 'answer' in event);
}

export function hintsOf({ events }: TurnStory): Stage[] {
  return events.flatMap((event) => ('hint' in event ? [event.hint] : []));
}

export interface Mistake {
  readonly turn: Turn;
  readonly finding: Finding;
}

/** What the student has been told of. A slip that is checked twice counts once. */
export function mistakesOf({ done, next }: Story): Mistake[] {
  const distinct = (turn: Turn, tries: readonly Try[]): Mistake[] => {
    const found = new Map<string, Finding>();
    for (const finding of tries.flatMap(({ findings }) => findings)) {
      const key = JSON.stringify({ ...finding, causes: null });
      if (!found.has(key)) found.set(key, finding);
    }
    return [...found.values()].map((finding) => ({ turn, finding }));
  };
  // A self-test's slips stay untold until its end.
  return next
    ? [...done, next].flatMap((each) => distinct(each.turn, missesOf(each)))
    : done.flatMap((each) => distinct(each.turn, [...missesOf(each), each]));
}
