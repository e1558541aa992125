// An attempt gone over: each turn with its mistakes, named as far as the student's steps allow.
import { rich } from '../../text/rich';
import { settle, type Evidence } from './settle';
import type { Attempt, Stage } from './attempt';
import { replay, type Asked } from '../asking/replay';
import type { Fields } from '../asking/fields';
import { mistakesIn, type Mistake, type Turn } from '../asking/turn';

export interface Try {
  readonly answer: Fields;
  readonly mistakes: readonly Mistake[];
}

export interface TurnStory {
  readonly turn: Turn;
  /** Refused answers and hints, in order. */
  readonly events: readonly (Try | { readonly hint: Stage })[];
}

/** Only a self-test accepts an answer that has mistakes. */
export type FinishedTurn = TurnStory & Try;

export interface Story {
  readonly done: readonly FinishedTurn[];
  /** Null when the task is finished. */
  readonly next: TurnStory | null;
}

function unknownMiss(index: number): Try {
  const explanation = rich`Відомо лише, що в завданні була помилка: саму відповідь і її місце не збережено.`;
  const subject = `Помилка ${index + 1}`;
  return { answer: {}, mistakes: [{ kinds: [], subject, fields: [], explanation }] };
}

export function storyOf(task: Asked, attempt: Attempt): Story {
  const { done, next } = replay(task, attempt.answers);
  const evidence: Evidence[] = [];
  const settled = (mistakes: readonly Mistake[]): Mistake[] =>
    mistakes.map((mistake) => settle(mistake, evidence));

  // A refused answer is named from what came before it, so its name never changes afterwards.
  function tell(turn: Turn, at: number): TurnStory {
    const events = attempt.log
      .filter((event) => event.turn === at)
      .flatMap((event, index): TurnStory['events'] => {
        if ('hint' in event) return [{ hint: event.hint }];
        if (Object.keys(event.miss).length === 0) return [unknownMiss(index)];
        const mistakes = mistakesIn(turn.judge(event.miss));
        if (mistakes.length === 0) return [];
        evidence.push({ mistakes, refutes: turn.refutes?.(event.miss) ?? [] });
        return [{ answer: event.miss, mistakes: settled(mistakes) }];
      });
    return { turn, events };
  }

  const told = done.map(({ turn, answer, mistakes }, at) => {
    const story = tell(turn, at);
    // An answer given after feedback says nothing of the rules that the student follows.
    if (story.events.length === 0) {
      evidence.push({ mistakes, refutes: turn.refutes?.(answer) ?? [] });
    }
    return { ...story, answer, mistakes };
  });
  return {
    done: told.map((each) => ({ ...each, mistakes: settled(each.mistakes) })),
    next: next && tell(next, done.length),
  };
}

/** Finished with every answer right, at once or in the end. */
export function isSolved({ done, next }: Story): boolean {
  return !next && done.every(({ mistakes }) => mistakes.length === 0);
}

export function refusedIn({ events }: TurnStory): Try[] {
  return events.filter((event) => 'answer' in event);
}

export function hintsOf({ events }: TurnStory): Stage[] {
  return events.flatMap((event) => ('hint' in event ? [event.hint] : []));
}

export interface MadeMistake {
  readonly turn: Turn;
  readonly mistake: Mistake;
}

/** What the student has been told of. A mistake that is checked twice counts once. */
export function mistakesOf({ done, next }: Story): MadeMistake[] {
  const distinct = (turn: Turn, tries: readonly Try[]): MadeMistake[] => {
    const found = new Map<string, Mistake>();
    for (const mistake of tries.flatMap(({ mistakes }) => mistakes)) {
      const key = JSON.stringify([mistake.subject, mistake.explanation ?? mistake.nudge]);
      if (!found.has(key)) found.set(key, mistake);
    }
    return [...found.values()].map((mistake) => ({ turn, mistake }));
  };
  // A self-test's mistakes stay untold until its end.
  return next
    ? [...done, next].flatMap((each) => distinct(each.turn, refusedIn(each)))
    : done.flatMap((each) => distinct(each.turn, [...refusedIn(each), each]));
}

/** The kinds of the mistakes that one move has told of. */
export function newMistakes(task: Asked, before: Attempt, after: Attempt): string[] {
  const [old, now] = [before, after].map((attempt) => mistakesOf(storyOf(task, attempt)));
  return now.slice(old.length).flatMap(({ mistake }) => mistake.kinds);
}
