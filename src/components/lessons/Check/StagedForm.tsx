import { createContext, useContext, useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import type { GraphViewProps } from '../../views/GraphView';
import { FORMS, HOW } from '../../views/turn/forms';
import { Message, Praise } from '../../views/turn/Message';
import { useIsCurrent, useLesson } from '../Lesson/context';
import type { View } from '../../views/Stage/view';
import { Show } from '../LessonStage/view';
import styles from './styles.module.css';
import { useCheck, type CheckProps } from './useCheck';

interface Props extends Omit<CheckProps, 'display'> {
  readonly onAgain: () => void;
  readonly onReset?: () => void;
}

const RestOfView = createContext<View>({});

/** A form's picture goes to the stage, and not into the text. */
function OnStage(graph: GraphViewProps): ReactNode {
  return <Show {...useContext(RestOfView)} graph={graph} />;
}

/** A check's words and keys stand in its beat. Its table is pinned over the stage's. */
export function StagedForm({ onAgain, onReset, ...props }: Props): ReactNode {
  const { check, attempt } = props;
  const { turn } = check;
  const inHand = useIsCurrent();
  const { byButton: led } = useLesson().reading.get();
  const display = { Picture: OnStage, pinned: true, vertexKeys: Boolean(turn.table) };
  const { form, solved, guidance, problem, help } = useCheck({ ...props, display }, !led);
  const Form = FORMS[turn.form];
  const prompt = useRef<HTMLParagraphElement>(null);
  const [leads] = useState(inHand && led && !solved && !turn.inHand);
  useEffect(() => {
    if (leads) prompt.current?.focus({ preventScroll: true });
  }, [leads]);

  // On a phone a message takes the place of the keys, until it has been read.
  const [read, setRead] = useState(attempt.log.length);
  const telling = attempt.log.length > read && !problem;
  const markRead = (): void => setRead(attempt.log.length);
  const table = turn.table
    ? 'own'
    : turn.heights && { table: turn.heights, current: turn.marks.current };

  return (
    <form
      className={styles.form}
      data-form={turn.form}
      data-solved={solved || undefined}
      data-telling={telling || undefined}
      onSubmit={(event) => {
        event.preventDefault();
        if (!telling || form.wrong.size === 0) form.onGive(form.answer);
      }}
    >
      <p ref={prompt} tabIndex={-1} className={solved ? 'visually-hidden' : styles.prompt}>
        <strong>Тепер ви.</strong> <RichText text={turn.prompt} />
      </p>
      {inHand && (
        <RestOfView value={{ caption: 'Вправа', table, trail: [], asks: !solved, onReset }}>
          <Form
            {...form}
            onAnswer={(answer) => {
              markRead();
              form.onAnswer(answer);
            }}
          />
        </RestOfView>
      )}
      {(inHand || solved) && (
        <Message id={form.messageId} guidance={guidance} problem={problem} solved={solved}>
          {solved && <Praise>Так.</Praise>}
          {solved ? <RichText text={turn.worked} /> : HOW[turn.form]}
        </Message>
      )}
      <div className={styles.actions}>
        {solved && <Button onClick={onAgain}>Інші числа</Button>}
        {!solved && !inHand && <Button>Відповісти</Button>}
        {!solved && inHand && (
          <>
            <Button {...help} />
            {telling && (
              <Button primary className={styles.understood} onClick={markRead}>
                Зрозуміло
              </Button>
            )}
            {turn.form !== 'choice' && (
              <Button type="submit" primary className={styles.submit}>
                Перевірити
              </Button>
            )}
          </>
        )}
      </div>
    </form>
  );
}
