import useIsBrowser from '@docusaurus/useIsBrowser';
import { Children, createContext, useContext, useState, type ReactNode } from 'react';
import { showWhole } from '../prose/Term';
import { NEXT_BUTTON } from '../LessonStage/Bar';
import { Show } from '../LessonStage/view';
import { Frame } from './Frame';
import { optionOrder } from './optionOrder';
import styles from './styles.module.css';
import { useAnswer } from './useAnswer';

interface Props {
  readonly children: ReactNode;
}

/** Shuffles the options. It is new on each visit, until it is stored with an answer. */
const SEED = Math.random();

const OptionState = createContext<{ chosen: boolean; choose: (correct: boolean) => void } | null>(
  null,
);

/** A question about an idea: a paragraph, then the options (see plugins/remarkChecks.ts). */
export function Question({ id, children }: Props & { readonly id: string }): ReactNode {
  const kept = useAnswer(id);
  // The first render must equal the built page.
  const fresh = useIsBrowser() ? SEED : 0;
  const seed = kept.answer?.seed ?? fresh;
  const [prompt, ...options] = Children.toArray(children);
  return (
    <Frame id={id}>
      <Show asks={!kept.answer?.done} />
      <div className={styles.prompt}>{prompt}</div>
      {optionOrder(`${seed} ${id}`, options.length).map((option) => (
        <OptionState
          key={option}
          value={{
            chosen: kept.answer?.option === option,
            choose: (correct) =>
              kept.save({ option, seed }, !correct ? 'open' : kept.answer ? 'right' : 'first'),
          }}
        >
          {options[option]}
        </OptionState>
      ))}
    </Frame>
  );
}

/** Its last child is its `Why`. */
export function Option({
  correct = false,
  children,
}: Props & { readonly correct?: boolean }): ReactNode {
  const state = useContext(OptionState);
  const chosen = state?.chosen ?? false;
  const [tapped, setTapped] = useState(false);
  const parts = Children.toArray(children);
  return (
    <div
      className={styles.option}
      data-verdict={chosen ? (correct ? 'right' : 'wrong') : undefined}
    >
      <button
        type="button"
        aria-pressed={chosen}
        onClick={() => {
          setTapped(true);
          state?.choose(correct);
          if (correct) document.getElementById(NEXT_BUTTON)?.focus({ preventScroll: true });
        }}
      >
        <span>{parts.slice(0, -1)}</span>
      </button>
      <div aria-live="polite">
        {chosen && (
          <p ref={tapped ? showWhole : undefined}>
            <strong>{correct ? 'Так.' : 'Ні.'}</strong> {parts.at(-1)}
          </p>
        )}
      </div>
    </div>
  );
}

export function Why({ children }: Props): ReactNode {
  return children;
}
