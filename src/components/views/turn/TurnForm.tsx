import { useId, useState, type ReactNode } from 'react';
import { stepBack, submit, takeHint } from '../../../practice/attempt';
import { guidanceOf, nextStage } from '../../../practice/guidance';
import { marksOfFinding } from '../../../practice/revealed';
import type { Attempt } from '../../../practice/storedAttempt';
import { missesOf, type TurnStory } from '../../../practice/story';
import type { PracticeMode } from '../../../practice/taskId';
import { fieldsOf } from '../../../practice/turns/fields';
import { findingsOf, type Answer, type Problems } from '../../../practice/turns/turn';
import type { Task } from '../../../practice/variants';
import { problemText } from '../../../practice/wording/tasks';
import { Button } from '../../ui/controls';
import { FORMS } from './forms';
import type { Hand } from './forms/formProps';
import { Message } from './Message';
import styles from './styles.module.css';

interface Props {
  /** Lays out the areas `picture`, `work`, `message`, `keys` and `actions`. */
  readonly className: string;
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly story: TurnStory;
  readonly attempt: Attempt;
  readonly onDraft: (attempt: Attempt) => void;
  /** An answer was checked or a hint taken. */
  readonly onMove: (attempt: Attempt) => void;
}

const HELP = { 1: 'Підказка', 2: 'Правило', 3: 'Розв’язання' };

/** The question in hand: its message, form and buttons. */
export function TurnForm({
  className,
  task,
  mode,
  story,
  attempt,
  onDraft,
  onMove,
}: Props): ReactNode {
  const { turn } = story;
  const messageId = useId();
  const answer = attempt.draft ?? turn.blank;
  const miss = missesOf(story).at(-1);
  const refused = miss?.findings.flatMap(fieldsOf) ?? [];
  const standing = refused.filter((field) => answer[field] === miss?.answer[field]);

  const [hand, setHand] = useState<Hand | null>(() => {
    if (standing.length > 0) return { field: standing[0], fresh: true };
    return turn.form === 'route' || turn.form === 'detour'
      ? { field: 'route', fresh: false }
      : null;
  });
  const [problems, setProblems] = useState<Problems>({});
  const guidance = guidanceOf(story, hand?.field, task.noWeight);

  function give(given: Answer): void {
    const outcome = submit(task, mode, attempt, given);
    const unread = 'problems' in outcome ? outcome.problems : {};
    const [field] = [...Object.keys(unread), ...findingsOf(turn.judge(given)).flatMap(fieldsOf)];
    setProblems(unread);
    if (field) setHand({ field, fresh: true });
    if ('attempt' in outcome) onMove(outcome.attempt);
  }

  function act(next: Attempt, save: (attempt: Attempt) => void): void {
    setProblems({});
    save(next);
  }

  const Form = FORMS[turn.form];
  const testing = mode === 'test';
  const shown = guidance?.stage === 3 && standing.length > 0 ? guidance.finding : undefined;
  return (
    <form
      className={className}
      aria-label="Завдання"
      data-form={turn.form}
      onSubmit={(event) => {
        event.preventDefault();
        give(answer);
      }}
    >
      <Message
        id={messageId}
        prompt={turn.prompt}
        praised={!testing && attempt.answers.length > 0}
        guidance={guidance}
        problem={problemText(problems)}
      />
      <Form
        task={task}
        turn={turn}
        answer={answer}
        hand={hand}
        wrong={new Set([...standing, ...Object.keys(problems)])}
        revealed={shown && { ...turn.marks, ...marksOfFinding(shown) }}
        messageId={messageId}
        onHand={setHand}
        onAnswer={(draft) => act({ ...attempt, draft }, onDraft)}
        onGive={give}
      />
      <div className={styles.actions}>
        {testing ? (
          <Button
            disabled={attempt.answers.length === 0}
            onClick={() => act(stepBack(attempt), onDraft)}
          >
            Назад
          </Button>
        ) : (
          <Button
            disabled={guidance?.stage === 3 && Object.keys(problems).length === 0}
            onClick={() => act(takeHint(task, attempt), onMove)}
          >
            {HELP[nextStage(story)]}
          </Button>
        )}
        <Button
          type="submit"
          primary
          disabled={turn.form === 'choice' && !(testing && answer.vertex)}
        >
          {testing ? 'Відповісти' : 'Перевірити'}
        </Button>
      </div>
    </form>
  );
}
