import { useId, useState } from 'react';
import { submit, takeHint } from '../../../practice/attempts/moves';
import { guidanceOf, nextStage } from '../../../practice/attempts/guidance';
import type { Attempt } from '../../../practice/attempts/attempt';
import { refusedIn, type TurnStory } from '../../../practice/attempts/story';
import type { PracticeMode } from '../../../practice/tasks/id';
import { problemText, type Fields, type Problems } from '../../../practice/asking/fields';
import type { Asked } from '../../../practice/asking/replay';
import { mistakesIn, type Mistake } from '../../../practice/asking/turn';
import type { ActiveField, Display, FormProps } from './forms/formProps';
import type { MessageState } from './Message';

export interface TurnProps {
  readonly task: Asked;
  readonly mode: PracticeMode;
  readonly story: TurnStory;
  readonly attempt: Attempt;
  readonly display: Display;
  /** Its first field does not take the focus. */
  readonly unfocused?: boolean;
  readonly onDraft: (attempt: Attempt) => void;
  /** An answer was checked or a hint taken. */
  readonly onMove: (attempt: Attempt) => void;
}

export interface TurnState {
  readonly form: FormProps;
  readonly message: MessageState;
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

/** The state of one turn while it is answered. */
export function useTurn(props: TurnProps): TurnState {
  const { task, mode, story, attempt, display, unfocused, onDraft, onMove } = props;
  const { turn } = story;
  const messageId = useId();
  const answer = attempt.draft ?? turn.blank;
  const refused = refusedIn(story).at(-1);
  const stillWrong = fieldsOf(refused?.mistakes ?? []).filter(
    (field) => answer[field] === refused?.answer[field],
  );

  const [active, setActive] = useState<ActiveField | null>(() => {
    const field = stillWrong.at(0) ?? turn.firstField;
    // A number that stands there already is replaced by the first key. A route is added to.
    return field
      ? { field, overwrite: stillWrong.length > 0 || field !== 'route', unfocused }
      : null;
  });
  const [problems, setProblems] = useState<Problems>({});
  const guidance = guidanceOf(story, active?.field);

  function onSubmit(given: Fields): void {
    const outcome = submit(task, mode, attempt, given);
    const unreadable = 'problems' in outcome ? outcome.problems : {};
    const [field] = [...Object.keys(unreadable), ...fieldsOf(mistakesIn(turn.judge(given)))];
    setProblems(unreadable);
    if (field) setActive({ field, overwrite: true });
    if ('attempt' in outcome) onMove(outcome.attempt);
  }

  function act(next: Attempt, save: (attempt: Attempt) => void): void {
    setProblems({});
    save(next);
  }

  const shown = guidance?.stage === 3 && stillWrong.length > 0 ? guidance.mistake : undefined;
  const problem = problemText(problems);
  return {
    form: {
      task,
      display,
      turn,
      answer,
      active,
      wrong: new Set([...stillWrong, ...Object.keys(problems)]),
      revealed: shown && { ...turn.marks, ...shown.marks },
      messageId,
      activate: (field, overwrite = true) => setActive({ field, overwrite }),
      onAnswer: (draft) => act({ ...attempt, draft }, onDraft),
      onSubmit,
    },
    message: { id: messageId, guidance, problem },
    help: {
      children: HELP[nextStage(story)],
      disabled: guidance?.stage === 3 && !problem,
      onClick: () => act(takeHint(task, attempt), onMove),
    },
    change: (next) => act(next, onDraft),
  };
}
