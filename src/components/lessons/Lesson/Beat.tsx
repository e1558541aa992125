import useBrokenLinks from '@docusaurus/useBrokenLinks';
import useIsBrowser from '@docusaurus/useIsBrowser';
import clsx from 'clsx';
import type { KeyboardEvent, ReactNode, SyntheticEvent } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Hint } from '../../ui/controls';
import { useAnswer } from '../Check/useAnswer';
import { NEXT_BUTTON } from '../LessonStage/Bar';
import { Still } from '../LessonStage/Still';
import { wordsOf, type BeatProps } from './beats';
import { useBeat, useCurrent, useLesson, useReadingState } from './context';
import styles from './styles.module.css';

const CONTROLS = 'a[href], button, input, select, summary, [tabindex="0"]';

/** Shift+Tab from a beat's first control goes back to the bar, and not into the beat before. */
function leaveBackwards(event: KeyboardEvent): void {
  if (event.key !== 'Tab' || !event.shiftKey) return;
  const target = event.target as Element;
  const hasEarlier = [...event.currentTarget.querySelectorAll<HTMLElement>(CONTROLS)].some(
    (each) =>
      each.tabIndex >= 0 &&
      each.getClientRects().length > 0 &&
      target.compareDocumentPosition(each) === Node.DOCUMENT_POSITION_PRECEDING,
  );
  if (hasEarlier) return;
  event.preventDefault();
  document.getElementById(NEXT_BUTTON)?.focus({ preventScroll: true });
}

/** A few sentences and a position in the run. `Lesson` reads its other props. */
export function Beat({ children }: BeatProps): ReactNode {
  const { id, was, number, anchor, on, wide, live, still, veiled, follows = '' } = useBeat();
  const { reading, setup, example } = useLesson();
  useBrokenLinks().collectAnchor(anchor);
  const side = useCurrent((beat) => Math.sign(number - beat.number));
  const solved = useAnswer(follows).answer?.done;
  // A solved check may be asking again, on other numbers.
  const spoilsAnswer = useReadingState(
    ({ scenes, staged }) => veiled && side > 0 && (!solved || scenes[staged]?.asks),
  );
  // The built page is never blurred, so that it can be read without scripts.
  const isBlurred = useIsBrowser() && spoilsAnswer;

  /** Using a control makes its beat the current one, so that the stage shows what it does. */
  function goHere(event: SyntheticEvent, controls: string): void {
    if (side === 0 || wide) return;
    if ((event.target as Element).closest(controls)) reading.goAtOnce(number);
  }

  return (
    <div
      id={`beat-${id}`}
      className={clsx(styles.beat, live && 'screen-only')}
      style={{ order: 2 * number }}
      aria-current={side === 0 ? 'step' : undefined}
      data-beat={number}
      data-wide={wide}
      data-veiled={isBlurred || undefined}
      onClick={(event) =>
        goHere(event, 'button, [role=button], input, summary, [data-of], [data-veiled]')
      }
      onKeyDown={leaveBackwards}
      onKeyUp={(event) => event.key === 'Tab' && goHere(event, '*')}
    >
      <div id={anchor} tabIndex={-1}>
        {wordsOf(was).map((old) => (
          <span key={old} id={`beat-${old}`} />
        ))}
        <Boundary>{children}</Boundary>
        {still && <Still />}
        {on === 'book' && setup !== example && (
          <Hint>Тут ідеться про приклад із підручника, а не про ваші дані.</Hint>
        )}
      </div>
    </div>
  );
}
