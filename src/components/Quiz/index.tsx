import { useDoc } from '@docusaurus/plugin-content-docs/client';
import { Children, createContext, useContext, useId, useState, type ReactNode } from 'react';
import { Notice } from '../controls';
import { StorageWarning } from '../storage';
import { markLessonDone, useLessonsDone } from '../storage/lessons';
import styles from './styles.module.css';

interface Props {
  readonly children: ReactNode;
}

const OnRightAnswer = createContext<(question: string) => void>(() => undefined);
const Choice = createContext<{
  chosen: string | null;
  choose: (option: string, correct: boolean) => void;
} | null>(null);

/** A lesson's questions. Answering all of them marks the lesson as done. */
export function Quiz({ children }: Props): ReactNode {
  const { id } = useDoc().metadata;
  const done = useLessonsDone().has(id);
  const [answered, setAnswered] = useState<ReadonlySet<string>>(new Set());

  function onRightAnswer(question: string): void {
    const next = new Set(answered).add(question);
    setAnswered(next);
    if (next.size === Children.count(children)) markLessonDone(id);
  }

  return (
    <div className={styles.quiz}>
      <OnRightAnswer value={onRightAnswer}>{children}</OnRightAnswer>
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
  const onRightAnswer = useContext(OnRightAnswer);
  const [chosen, setChosen] = useState<string | null>(null);
  const [prompt, ...options] = Children.toArray(children);

  function choose(option: string, correct: boolean): void {
    setChosen(option);
    if (correct) onRightAnswer(id);
  }

  return (
    <div role="group" aria-labelledby={id} className={styles.question}>
      <div id={id} className={styles.prompt}>
        {prompt}
      </div>
      <Choice value={{ chosen, choose }}>{options}</Choice>
    </div>
  );
}

/** Its last child is its `Why`. */
export function Option({
  correct = false,
  children,
}: Props & { readonly correct?: boolean }): ReactNode {
  const id = useId();
  const choice = useContext(Choice);
  const chosen = choice?.chosen === id;
  const parts = Children.toArray(children);
  return (
    <div
      className={styles.option}
      data-verdict={chosen ? (correct ? 'right' : 'wrong') : undefined}
    >
      <button type="button" aria-pressed={chosen} onClick={() => choice?.choose(id, correct)}>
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
