import clsx from 'clsx';
import { useMemo, type ReactNode } from 'react';
import type { Check } from '../../../practice/checks/check';
import type { Attempt } from '../../../practice/storedAttempt';
import { storyOf } from '../../../practice/story';
import { HOW } from '../../../practice/wording/checks/texts';
import { Button } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import styles from './check.module.css';
import { FORMS } from './forms';
import type { Display, FormProps } from './forms/formProps';
import { Actions, Message, Praise } from './Message';
import { useTurn } from './useTurn';
import { isFirstTry } from '../../../practice/checks/kept';

interface Props {
  readonly check: Check;
  readonly attempt: Attempt;
  readonly display: Display;
  readonly onAttempt: (attempt: Attempt) => void;
  /** Offered once the check is solved. */
  readonly onAgain?: () => void;
  /** The reader has just asked for it, so it may take the focus. */
  readonly asked?: boolean;
}

const ignore = (): void => undefined;
const SETTLED = { hand: null, wrong: new Set<string>(), revealed: undefined };
const INERT = { onHand: ignore, onAnswer: ignore, onGive: ignore };

/** One turn inside a page. It fills the height that it is given, and keeps its answer on show. */
export function CheckForm({
  check,
  attempt,
  display,
  onAttempt,
  onAgain,
  asked,
}: Props): ReactNode {
  const { turn } = check;
  const { done, next } = useMemo(() => storyOf(check, attempt), [check, attempt]);
  const solved = done.at(0);
  const story = next ?? { turn, events: [] };
  const inHand = useTurn(
    {
      task: check,
      mode: 'training',
      story,
      attempt,
      display,
      onDraft: onAttempt,
      onMove: onAttempt,
    },
    !asked,
  );
  const form: FormProps = solved
    ? { ...inHand.form, ...SETTLED, ...INERT, answer: solved.answer }
    : inHand.form;
  const Form = FORMS[turn.form];
  const oneTap = turn.form === 'choice' || turn.form === 'options';

  return (
    <form
      className={clsx(styles.check, turn.table && styles.tabled)}
      data-form={turn.form}
      onSubmit={(event) => {
        event.preventDefault();
        form.onGive(form.answer);
      }}
    >
      <p className={styles.prompt} tabIndex={-1} ref={asked && !turn.inHand ? focus : undefined}>
        <RichText text={turn.prompt} />
      </p>
      <Form {...form} />
      <Message
        id={form.messageId}
        guidance={inHand.guidance}
        problem={inHand.problem}
        solved={Boolean(solved)}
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
      {/* «Інші числа» does not stand where «Перевірити» did, so a double tap keeps the verdict. */}
      <Actions>
        {solved && onAgain ? (
          <Button primary={!isFirstTry(attempt)} onClick={onAgain}>
            Інші числа
          </Button>
        ) : (
          <Button {...inHand.help} disabled={Boolean(solved) || inHand.help.disabled} />
        )}
        {!oneTap && (
          <Button type="submit" primary={!solved} disabled={Boolean(solved)}>
            {solved ? 'Виконано' : 'Перевірити'}
          </Button>
        )}
      </Actions>
    </form>
  );
}

function focus(element: HTMLElement | null): void {
  element?.focus({ preventScroll: true });
}
