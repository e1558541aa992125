import { useId, useState } from 'react';
import { submit, takeHint } from '../../../practice/attempts/moves';
import { guidanceOf, nextStage, type Guidance } from '../../../practice/attempts/guidance';
import type { Attempt } from '../../../practice/attempts/stored';
import { refusedIn, type TurnStory } from '../../../practice/attempts/story';
import type { PracticeMode } from '../../../practice/tasks/id';
import { problemText, type Fields, type Problems } from '../../../practice/asking/fields';
import type { Asked } from '../../../practice/asking/replay';
import { mistakesIn, type Mistake } from '../../../practice/asking/turn';
import type { Rich } from '../../../text/rich';
import type { Display, FormProps, Hand } from './forms/formProps';

export interface TurnProps {
  readonly task: Asked;
  readonly mode: PracticeMode;
  readonly story: TurnStory;
  readonly attempt: Attempt;
  readonly display: Display;
  readonly onDraft: (attempt: Attempt) => void;
  /** An answer was checked or a hint taken. */
  readonly onMove: (attempt: Attempt) => void;
}

export interface TurnInHand {
  readonly form: FormProps;
  readonly guidance: Guidance | null;
  /** Why the answer was not checked. It is no mistake. */
  readonly problem: Rich | null;
  /** For the button that asks for the next stage of help. */
  readonly help: {
    readonly children: string;
    readonly disabled: boolean;
    readonly onClick: () => void;
  };
  readonly change: (attempt: Attempt) => void;
}

const HELP = { 1: 'Підказка', 2: 'Правило', 3: 'Розв’язання' };

const fieldsOf = (mistakes: readonly Mistake[]): string[] =>
  mistakes.flatMap(({ fields }) => fields);

/** Answering one turn, in a task and in a lesson alike. An `idle` one does not take the focus. */
export function useTurn(props: TurnProps, idle = false): TurnInHand {
  const { task, mode, story, attempt, display, onDraft, onMove } = props;
  const { turn } = story;
  const messageId = useId();
  const answer = attempt.draft ?? turn.blank;
  const refused = refusedIn(story).at(-1);
  const standing = fieldsOf(refused?.mistakes ?? []).filter(
    (field) => answer[field] === refused?.answer[field],
  );

  const [hand, setHand] = useState<Hand | null>(() => {
    const field = standing.at(0) ?? turn.inHand;
    // A number that stands there already is replaced by the first key. A route is added to.
    return field ? { field, fresh: standing.length > 0 || field !== 'route', idle } : null;
  });
  const [problems, setProblems] = useState<Problems>({});
  const guidance = guidanceOf(story, hand?.field);

  function give(given: Fields): void {
    const outcome = submit(task, mode, attempt, given);
    const unread = 'problems' in outcome ? outcome.problems : {};
    const [field] = [...Object.keys(unread), ...fieldsOf(mistakesIn(turn.judge(given)))];
    setProblems(unread);
    if (field) setHand({ field, fresh: true });
    if ('attempt' in outcome) onMove(outcome.attempt);
  }

  function act(next: Attempt, save: (attempt: Attempt) => void): void {
    setProblems({});
    save(next);
  }

  const shown = guidance?.stage === 3 && standing.length > 0 ? guidance.mistake : undefined;
  const problem = problemText(problems);
  return {
    form: {
      task,
      display,
      turn,
      answer,
      hand,
      wrong: new Set([...standing, ...Object.keys(problems)]),
      revealed: shown && { ...turn.marks, ...shown.marks },
      messageId,
      onHand: setHand,
      onAnswer: (draft) => act({ ...attempt, draft }, onDraft),
      onGive: give,
    },
    guidance,
    problem,
    help: {
      children: HELP[nextStage(story)],
      disabled: guidance?.stage === 3 && !problem,
      onClick: () => act(takeHint(task, attempt), onMove),
    },
    change: (next) => act(next, onDraft),
  };
}
