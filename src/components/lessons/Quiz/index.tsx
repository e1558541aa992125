import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { Children, createContext, useContext, useId, useRef, type ReactNode } from 'react';
import { Button, Notice } from '../../ui/controls';
import { StorageWarning } from '../../ui/storage';
import { saveChoice, startNextRound, useLessonsDone, useQuizRound } from '../../ui/storage/lessons';
import { rightAtFirst } from '../../ui/storage/quizRound';
import { optionOrder } from './optionOrder';
import styles from './styles.module.css';

interface Props {
  readonly children: ReactNode;
}

const QuestionState = createContext<{
  order: (count: number) => number[];
  chosen?: number;
  /** The first try was wrong. */
  missed: boolean;
  choose: (option: number, correct: boolean) => void;
} | null>(null);
const OptionNumber = createContext(0);

/** A lesson's questions. Answering all of them rightly at the first try marks the lesson as done. */
export function Quiz({ children }: Props): ReactNode {
  const { id } = useDoc().metadata;
  const quiz = useRef<HTMLDivElement>(null);
  const done = useLessonsDone().has(id);
  const round = useQuizRound(id);
  const questions = Children.toArray(children);
  const right = rightAtFirst(round);
  const finished = round.first.length >= questions.length;
  const score = `З першої спроби правильно: ${right} із ${questions.length}.`;
  const verdict = done
    ? 'Урок пройдено.'
    : 'Урок буде зараховано, коли ви з першої спроби правильно відповісте на всі запитання.';

  function tryAgain(): void {
    startNextRound(id);
    quiz.current?.focus({ preventScroll: true });
    quiz.current?.scrollIntoView();
  }

  return (
    <div ref={quiz} tabIndex={-1} className={styles.quiz}>
      {questions.map((question, at) => (
        <QuestionState
          key={at}
          value={{
            order: (count) => optionOrder(`${round.seed} ${id} ${at}`, count, round.number),
            chosen: round.last.find((each) => each.question === at)?.option,
            missed: round.first.some((each) => each.question === at && !each.correct),
            choose: (option, correct) =>
              saveChoice(id, { question: at, option, correct }, questions.length),
          }}
        >
          {question}
        </QuestionState>
      ))}
      <div className="screen-only">
        <Notice role="status" tone={done ? 'good' : finished ? 'warning' : undefined}>
          {round.first.length > 0 && score} {verdict}
        </Notice>
        {(finished || right < round.first.length) && (
          <Button primary={!done} onClick={tryAgain}>
            Спробувати ще раз
          </Button>
        )}
      </div>
      <StorageWarning />
    </div>
  );
}

/** A paragraph, then the options: the build checks that shape (see plugins/remarkQuiz.ts). */
export function Question({ children }: Props): ReactNode {
  const id = useId();
  const order = useContext(QuestionState)?.order;
  const [prompt, ...options] = Children.toArray(children);
  return (
    <div role="group" aria-labelledby={id} className={styles.question}>
      <div id={id} className={styles.prompt}>
        {prompt}
      </div>
      {(order?.(options.length) ?? [...options.keys()]).map((at) => (
        <OptionNumber key={at} value={at}>
          {options[at]}
        </OptionNumber>
      ))}
    </div>
  );
}

/** Its last child is its `Why`. */
export function Option({
  correct = false,
  children,
}: Props & { readonly correct?: boolean }): ReactNode {
  const number = useContext(OptionNumber);
  const question = useContext(QuestionState);
  const chosen = question?.chosen === number;
  const parts = Children.toArray(children);
  const praise = question?.missed ? 'Правильно, хоч і не з першої спроби.' : 'Правильно.';
  return (
    <div
      className={styles.option}
      data-verdict={chosen ? (correct ? 'right' : 'wrong') : undefined}
    >
      <button type="button" aria-pressed={chosen} onClick={() => question?.choose(number, correct)}>
        <span>{parts.slice(0, -1)}</span>
      </button>
      <div aria-live="polite">
        {chosen && (
          <p>
            <strong>{correct ? praise : 'Ні.'}</strong> {parts.at(-1)}
          </p>
        )}
      </div>
    </div>
  );
}

export function Why({ children }: Props): ReactNode {
  return children;
}
