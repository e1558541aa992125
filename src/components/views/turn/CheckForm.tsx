import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Button } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import styles from './check.module.css';
import { FORMS, HOW } from './forms';
import { Actions, Message, Praise } from './Message';
import { useCheck, type CheckProps } from './useCheck';

/** One turn inside the player. It fills the height that it is given, and keeps its answer on show. */
export function CheckForm(props: CheckProps): ReactNode {
  const { turn } = props.check;
  const { form, solved, ...inHand } = useCheck(props, true);
  const Form = FORMS[turn.form];

  return (
    <form
      className={clsx(styles.check, turn.table && styles.tabled)}
      data-form={turn.form}
      onSubmit={(event) => {
        event.preventDefault();
        form.onGive(form.answer);
      }}
    >
      <p className={styles.prompt}>
        <RichText text={turn.prompt} />
      </p>
      <Form {...form} />
      <Message
        id={form.messageId}
        guidance={inHand.guidance}
        problem={inHand.problem}
        solved={solved}
      >
        {solved ? (
          <>
            <Praise>Так.</Praise>
            <RichText text={turn.worked} />
          </>
        ) : (
          <span className={styles.how}>{HOW[turn.form]}</span>
        )}
      </Message>
      <Actions>
        <Button {...inHand.help} disabled={solved || inHand.help.disabled} />
        {turn.form !== 'choice' && (
          <Button type="submit" primary={!solved} disabled={solved}>
            {solved ? 'Виконано' : 'Перевірити'}
          </Button>
        )}
      </Actions>
    </form>
  );
}
