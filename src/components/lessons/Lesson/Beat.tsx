import useBrokenLinks from '@docusaurus/useBrokenLinks';
import clsx from 'clsx';
import {
  useSyncExternalStore,
  type KeyboardEvent,
  type ReactNode,
  type SyntheticEvent,
} from 'react';
import { Boundary } from '../../ui/Boundary';
import { Hint } from '../../ui/controls';
import { useAnswer } from '../Check/useAnswer';
import { NEXT_BUTTON } from '../LessonStage/Bar';
import { Still } from '../LessonStage/Still';
import { wordsOf, type BeatProps } from './beats';
import { useBeat, useInHand, useLesson } from './context';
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
  const { take, setup, example, scene } = useLesson();
  useBrokenLinks().collectAnchor(anchor);
  const side = useInHand((beat) => Math.sign(number - beat.number));
  const solved = useAnswer(follows).answer?.done;
  // A solved check may be asking again, on other numbers. Without scripts nothing would lift a veil.
  const hidden = useSyncExternalStore(
    scene.subscribe,
    () => veiled && side > 0 && (!solved || scene.get()?.asks),
    () => false,
  );

  /** A control is used with its own beat on the stage. */
  function takeFor(event: SyntheticEvent, controls: string): void {
    if (side !== 0 && !wide && (event.target as Element).closest(controls)) take(number);
  }

  return (
    <div
      id={`beat-${id}`}
      className={clsx(styles.beat, live && 'screen-only')}
      style={{ order: 2 * number }}
      aria-current={side === 0 ? 'step' : undefined}
      data-beat={number}
      data-wide={wide}
      data-veiled={hidden || undefined}
      onClick={(event) =>
        takeFor(event, 'button, [role=button], input, summary, [data-of], [data-veiled]')
      }
      onKeyDown={leaveBackwards}
      onKeyUp={(event) => event.key === 'Tab' && takeFor(event, '*')}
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
