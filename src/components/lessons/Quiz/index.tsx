import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { Children, createContext, useContext, useId, type ReactNode } from 'react';
import { Notice } from '../../ui/controls';
import { StorageWarning } from '../../ui/storage';
import { saveChoice, useChoices, useLessonsDone } from '../../ui/storage/lessons';
import styles from './styles.module.css';

interface Props {
  readonly children: ReactNode;
}

const QuestionState = createContext<{
  chosen?: number;
  choose: (option: number, correct: boolean) => void;
} | null>(null);
const OptionNumber = createContext(0);

/** A lesson's questions. Answering all of them rightly marks the lesson as done. */
export function Quiz({ children }: Props): ReactNode {
  const { id } = useDoc().metadata;
  const done = useLessonsDone().has(id);
  const choices = useChoices(id);
  const questions = Children.toArray(children);

  return (
    <div className={styles.quiz}>
      {questions.map((question, at) => (
        <QuestionState
          key={at}
          value={{
            chosen: choices.get(at),
            choose: (option, correct) =>
              saveChoice(id, { question: at, option, correct }, questions.length),
          }}
        >
          {question}
        </QuestionState>
      ))}
      <div role="status" className="screen-only">
        <Notice tone={done ? 'good' : undefined}>
          {done
            ? 'Урок пройдено: ви правильно відповіли на всі запитання.'
            : 'Дайте правильні відповіді на всі запитання, і урок буде зараховано.'}
        </Notice>
      </div>
      <StorageWarning />
    </div>
  );
}

/** A paragraph, then the options: the build checks that shape (see plugins/remarkQuiz.ts). */
export function Question({ children }: Props): ReactNode {
  const id = useId();
  const [prompt, ...options] = Children.toArray(children);
  return (
    <div role="group" aria-labelledby={id} className={styles.question}>
      <div id={id} className={styles.prompt}>
        {prompt}
      </div>
      {options.map((option, at) => (
        <OptionNumber key={at} value={at}>
          {option}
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
            <strong>{correct ? 'Правильно.' : 'Ні.'}</strong> {parts.at(-1)}
          </p>
        )}
      </div>
    </div>
  );
}

export function Why({ children }: Props): ReactNode {
  return children;
}
