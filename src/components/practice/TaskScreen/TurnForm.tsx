import { useEffect, type ReactNode } from 'react';
import { stepBack } from '../../../practice/attempts/moves';
import { isUnaided, type Task } from '../../../practice/tasks';
import { legendOf } from '../../../practice/tasks/words';
import { Button } from '../../ui/controls';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { RichText } from '../../ui/RichText';
import { FORMS, HOW } from '../../views/turn/forms';
import { Actions, Message, Praise } from '../../views/turn/Message';
import { useTurn, type TurnProps } from '../../views/turn/useTurn';
import styles from './styles.module.css';

interface Props extends Omit<TurnProps, 'display'> {
  readonly task: Task;
}

/** The question in hand: its message, form and buttons. */
export function TurnForm(props: Props): ReactNode {
  const { task, mode, attempt } = props;
  const isOwn = task.id.variant === null;
  const low = useMediaQuery(`(max-height: ${task.id.size > 8 ? 719 : 619}px)`);
  // These questions cannot be told from the picture, so a message must not take their place.
  const keepsQuestion = ['weight', 'number'].includes(props.story.turn.form);
  const display = {
    flat: low && !isOwn,
    scrolls: isOwn,
    legend: legendOf(task),
    vertexKeys: true,
    confirms: true,
    keepsQuestion,
  };
  const testing = isUnaided(task.id.kind, mode);
  const { form, guidance, problem, help, change } = useTurn({
    ...props,
    mode: testing ? 'test' : mode,
    display,
  });
  const { turn, answer, messageId } = form;
  const unread = problem !== null;
  // Where the screen scrolls, as with enlarged text, the buttons are far from what they bring up.
  useEffect(() => {
    document.getElementById(messageId)?.scrollIntoView({ block: 'nearest' });
  }, [messageId, attempt.log.length, unread]);
  const Form = FORMS[turn.form];
  const begun = attempt.answers.length > 0;
  return (
    <form
      className={styles.turn}
      aria-label="Завдання"
      data-form={turn.form}
      onSubmit={(event) => {
        event.preventDefault();
        form.onGive(answer);
      }}
    >
      <Message id={messageId} guidance={guidance} problem={problem} leads>
        {begun && !testing && <Praise>Правильно.</Praise>}
        <span className={keepsQuestion ? 'visually-hidden' : undefined}>
          <RichText text={turn.prompt} />{' '}
        </span>
        {keepsQuestion && HOW.number}
      </Message>
      <Form {...form} />
      <Actions>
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
      </Actions>
    </form>
  );
}
