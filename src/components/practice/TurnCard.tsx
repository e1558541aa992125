import Link from '@docusaurus/Link';
import { useRef, useState, type ReactNode, type SyntheticEvent } from 'react';
import { flushSync } from 'react-dom';
import { stepBack, submit, type Attempt } from '../../practice/attempt';
import type { PracticeMode } from '../../practice/taskId';
import { findingsOf, type Answer, type Turn } from '../../practice/turns/turn';
import type { Hint as HintText } from '../../practice/wording/hints';
import type { Task } from '../../practice/variants';
import { Button, Card, Hint, Notice, Row, Stack } from '../ui/controls';
import { RichText } from '../ui/RichText';
import { Findings } from './Findings';
import { FORMS } from './forms';
import { saveResult } from './records';
import styles from './styles.module.css';
import { TaskPicture } from './TaskPicture';

interface Props {
  readonly task: Task;
  readonly mode: PracticeMode;
  readonly turn: Turn;
  readonly attempt: Attempt;
  readonly onAttempt: (attempt: Attempt) => void;
}

/** More explanations than this push the table off the screen. */
const EXPLAINED_AT_ONCE = 2;

/** The question in hand: its picture, form, hints and verdict. */
export function TurnCard({ task, mode, turn, attempt, onAttempt }: Props): ReactNode {
  const form = useRef<HTMLFormElement>(null);
  const [tried, setTried] = useState(false);
  const answer = attempt.draft ?? turn.blank;
  const verdict = turn.judge(answer);
  const problems = tried && 'problems' in verdict ? verdict.problems : {};
  // A table is mended cell by cell with its explanations in sight; any other new answer clears them.
  const standing =
    turn.form === 'table' || JSON.stringify(attempt.rejected) === JSON.stringify(answer);
  const findings = attempt.rejected && standing ? findingsOf(turn.judge(attempt.rejected)) : [];
  const hints: HintText[] = [...turn.hints, { text: turn.worked }];
  const training = mode === 'training';
  const Form = FORMS[turn.form];
  const onAnswer = (draft: Answer): void => onAttempt({ ...attempt, draft });

  /** Renders the change, then brings what it added into view. */
  function reveal(change: () => void, selector: string): void {
    flushSync(change);
    form.current?.querySelector(selector)?.scrollIntoView({ block: 'nearest' });
  }

  function onSubmit(event: SyntheticEvent): void {
    event.preventDefault();
    const outcome = submit(task, mode, attempt, answer);
    if ('problems' in outcome) return reveal(() => setTried(true), '[role=alert]');
    saveResult(task.id, outcome.found, outcome.solved);
    reveal(() => onAttempt(outcome.attempt), '[data-verdict]');
  }

  function takeHint(): void {
    reveal(
      () =>
        onAttempt({
          ...attempt,
          hintLevel: attempt.hintLevel + 1,
          hintsTaken: attempt.hintsTaken + 1,
        }),
      '[data-hints]',
    );
  }

  return (
    <Card className={styles.turn} aria-label="Завдання">
      <div className={styles.picture}>
        <TaskPicture
          task={task}
          turn={turn}
          answer={answer}
          findings={findings}
          onAnswer={onAnswer}
        />
      </div>
      <form ref={form} onSubmit={onSubmit}>
        <Stack>
          <h2 tabIndex={-1}>
            {turn.title}
            {training && attempt.answers.length > 0 && (
              <small> ✓ попередня відповідь правильна</small>
            )}
          </h2>
          <p>
            <RichText text={turn.prompt} />
          </p>
          <Form
            task={task}
            turn={turn}
            answer={answer}
            problems={problems}
            findings={findings}
            onAnswer={onAnswer}
          />
          <Row>
            <Button type="submit" primary>
              {training ? 'Перевірити' : 'Відповісти'}
            </Button>
            {training ? (
              <Button disabled={attempt.hintLevel >= hints.length} onClick={takeHint}>
                {attempt.hintLevel < hints.length - 1 ? 'Підказка' : 'Показати розв’язання'}
              </Button>
            ) : (
              <Button
                disabled={attempt.answers.length === 0}
                onClick={() => onAttempt(stepBack(attempt))}
              >
                Назад
              </Button>
            )}
          </Row>
        </Stack>
        <div role="status">
          <div data-verdict>
            <Findings findings={findings.slice(0, EXPLAINED_AT_ONCE)} />
            {findings.length > EXPLAINED_AT_ONCE && (
              <Hint>Інші неправильні клітинки виділено в таблиці вище.</Hint>
            )}
          </div>
          <div data-hints>
            {hints.slice(0, attempt.hintLevel).map(({ text, link }, at) => (
              <Notice key={at}>
                <p>
                  <RichText text={text} /> {link && <Link to={link.to}>{link.text}</Link>}
                </p>
              </Notice>
            ))}
          </div>
        </div>
      </form>
    </Card>
  );
}
