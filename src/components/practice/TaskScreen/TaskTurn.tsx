import { useEffect, type ReactNode } from 'react';
import { stepBack } from '../../../practice/attempts/moves';
import { isUnaided, type Task } from '../../../practice/tasks';
import { legendOf } from '../../../practice/tasks/words';
import { Button } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { RichText } from '../../ui/RichText';
import { Message, Praise } from '../../views/turn/Message';
import { HOW, TurnForm } from '../../views/turn/TurnForm';
import { useTurn, type TurnProps } from '../../views/turn/useTurn';
import styles from './styles.module.css';

interface Props extends Omit<TurnProps, 'display'> {
  readonly task: Task;
}

/** A task's current turn: its message, form and buttons. */
export function TaskTurn(props: Props): ReactNode {
  const { task, mode, attempt } = props;
  const isOwn = task.id.variant === null;
  const isLow = useMediaQuery(`(max-height: ${task.id.size > 8 ? 719 : 619}px)`);
  // These questions cannot be told from the picture, so a message must not take their place.
  const keepsQuestion = ['weight', 'number'].includes(props.story.turn.form);
  const display = {
    flat: isLow && !isOwn,
    scrolls: isOwn,
    legend: legendOf(task),
    vertexKeys: true,
    confirms: true,
    keepsQuestion,
  };
  const testing = isUnaided(task.id.kind, mode);
  const { form, message, help, change } = useTurn({
    ...props,
    mode: testing ? 'test' : mode,
    display,
  });
  const { turn, answer, messageId } = form;
  const hasProblem = message.problem !== null;
  // Where the screen scrolls, as with enlarged text, the message may be out of view.
  useEffect(() => {
    document.getElementById(messageId)?.scrollIntoView({ block: 'nearest' });
  }, [messageId, attempt.log.length, hasProblem]);
  const begun = attempt.answers.length > 0;
  const question = (
    <Message {...message} inTask>
      {begun && !testing && <Praise>Правильно.</Praise>}
      <span className={keepsQuestion ? 'visually-hidden' : undefined}>
        <RichText text={turn.prompt} />{' '}
      </span>
      {keepsQuestion && HOW.number}
    </Message>
  );
  return (
    <TurnForm
      form={form}
      question={question}
      className={styles.turn}
      aria-label="Завдання"
      data-low={isLow || undefined}
    >
      <div className={styles.actions}>
        {testing ? (
          <Button disabled={!begun} onClick={() => change(stepBack(task, attempt))}>
            Назад
          </Button>
        ) : (
          <Button {...help} />
        )}
        <Button type="submit" primary disabled={turn.form === 'choice' && !answer.vertex}>
          {testing ? 'Відповісти' : 'Перевірити'}
        </Button>
      </div>
    </TurnForm>
  );
}
