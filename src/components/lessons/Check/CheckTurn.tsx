import {
  createContext,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
  type ReactNode,
} from 'react';
import type { Attempt } from '../../../practice/attempts/attempt';
import { storyOf } from '../../../practice/attempts/story';
import type { Check } from '../../../practice/checks/check';
import { Button } from '../../ui/controls';
import { RichText } from '../../ui/RichText';
import type { GraphViewProps } from '../../views/GraphView';
import { Message, Praise } from '../../views/turn/Message';
import { HOW, TurnForm } from '../../views/turn/TurnForm';
import { useTurn } from '../../views/turn/useTurn';
import { useIsCurrent, useLesson } from '../Lesson/context';
import type { View } from '../../views/Stage/view';
import { Show } from '../LessonStage/view';
import styles from './styles.module.css';

interface Props {
  readonly check: Check;
  readonly attempt: Attempt;
  readonly onAttempt: (attempt: Attempt) => void;
  readonly onAgain: () => void;
  readonly onReset?: () => void;
}

const ignore = (): void => undefined;
/** A solved form keeps its answer on show, and takes no other. */
const LOCKED = {
  active: null,
  wrong: new Set<string>(),
  revealed: undefined,
  activate: ignore,
  onAnswer: ignore,
  onSubmit: ignore,
};

const RestOfView = createContext<View>({});

/** A form's picture goes to the stage, and not into the text. */
function OnStage(graph: GraphViewProps): ReactNode {
  return <Show {...useContext(RestOfView)} graph={graph} />;
}

/** A check's words and keys stand in its beat. Its table is pinned over the stage's. */
export function CheckTurn({ check, attempt, onAttempt, onAgain, onReset }: Props): ReactNode {
  const { turn } = check;
  const isCurrent = useIsCurrent();
  const { byButton } = useLesson().reading.get();
  const { done, next } = useMemo(() => storyOf(check, attempt), [check, attempt]);
  const solved = !next;
  const { form, message, help } = useTurn({
    task: check,
    mode: 'training',
    story: next ?? { turn, events: [] },
    attempt,
    display: { Picture: OnStage, pinned: true, vertexKeys: Boolean(turn.table) },
    unfocused: !byButton,
    onDraft: onAttempt,
    onMove: onAttempt,
  });

  const prompt = useRef<HTMLParagraphElement>(null);
  const [focusesPrompt] = useState(isCurrent && byButton && !solved && !turn.firstField);
  useEffect(() => {
    if (focusesPrompt) prompt.current?.focus({ preventScroll: true });
  }, [focusesPrompt]);

  // On a phone a message takes the place of the keys, until it has been read.
  const [read, setRead] = useState(attempt.log.length);
  const unread = attempt.log.length > read && !message.problem;
  const markRead = (): void => setRead(attempt.log.length);
  const onAnswer: typeof form.onAnswer = (answer) => {
    markRead();
    form.onAnswer(answer);
  };

  const table = turn.table
    ? 'own'
    : turn.heights && { table: turn.heights, current: turn.marks.current };
  const question = (
    <p ref={prompt} tabIndex={-1} className={solved ? 'visually-hidden' : styles.prompt}>
      <strong>Тепер ви.</strong> <RichText text={turn.prompt} />
    </p>
  );
  return (
    <RestOfView value={{ caption: 'Вправа', table, trail: [], asks: !solved, onReset }}>
      <TurnForm
        form={solved ? { ...form, ...LOCKED, answer: done[0].answer } : { ...form, onAnswer }}
        question={question}
        closed={!isCurrent}
        paused={unread && form.wrong.size > 0}
        className={styles.form}
        data-solved={solved || undefined}
        data-unread={unread || undefined}
      >
        {(isCurrent || solved) && (
          <Message {...message} solved={solved}>
            {solved && <Praise>Так.</Praise>}
            {solved ? <RichText text={turn.worked} /> : HOW[turn.form]}
          </Message>
        )}
        <div className={styles.actions}>
          {solved && <Button onClick={onAgain}>Інші числа</Button>}
          {!solved && !isCurrent && <Button>Відповісти</Button>}
          {!solved && isCurrent && (
            <>
              <Button {...help} />
              {unread && (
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
      </TurnForm>
    </RestOfView>
  );
}
