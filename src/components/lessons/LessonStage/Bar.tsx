import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import { memo, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Button, CORNERS, IconButton, PENCIL } from '../../ui/controls';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';
import { onDemand } from '../../ui/onDemand';
import type { LessonBeat } from '../Lesson/beats';
import { useCurrent, useLesson } from '../Lesson/context';
import { isPinned, textOf } from '../Lesson/page';
import { useWayOn } from '../LessonEnd';
import styles from './styles.module.css';

interface Props {
  readonly asks?: boolean;
  readonly onEdit?: (edge: number) => void;
}

const FullScreenPlayer = onDemand(() => import('./FullScreenPlayer'));
export const NEXT_BUTTON = 'next-beat';
const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** These move by a beat, since the browser's own paging would scroll past checks. */
const PAGES: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1, ' ': 1 };

/** «Назад», the list of beats, the editor's and the full screen's buttons, and «Далі». */
export const Bar = memo(function Bar({ asks, onEdit }: Props): ReactNode {
  const { beats, reading } = useLesson();
  const beat = useCurrent((each) => each);
  const [isFullScreen, setFullScreen] = useState(false);
  const at = beats.indexOf(beat);
  const isLast = at === beats.length - 1;
  const wayOn = useWayOn();
  const router = useHistory();
  const { withBaseUrl } = useBaseUrlUtils();

  const options = useMemo(
    () =>
      beats.map(({ number, name }, index) => (
        <option key={number} value={number}>{`${index + 1}. ${name}`}</option>
      )),
    [beats],
  );

  function move(by: number): void {
    const { current, staged } = reading.get();
    const from = beats.findLastIndex(({ number }) => number <= staged);
    const to = beats[from + by] as LessonBeat | undefined;
    // A quick second press must not skip a check that the text has yet to show.
    if (by > 0 && beats[from].check && current !== staged) return;
    if (by > 0 && !asks && reading.scrollToRest()) return;
    if (to) reading.go(to.number);
  }

  /** The bar comes before all the beats, but Tab goes on to the current one. */
  function enterText({ key, shiftKey }: KeyboardEvent): void {
    if (key === 'Tab' && !shiftKey) textOf(reading.get().staged)?.focus({ preventScroll: true });
  }

  useWindowEvent('keydown', (event) => {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target.closest('select, input:not([role=switch]), dialog')) return;
    const pages =
      PAGES[key] && !(key === ' ' && target.closest('button, input, summary, [role=button]'));
    const by = pages && isPinned() ? (shiftKey ? -1 : PAGES[key]) : !shiftKey && ARROWS[key];
    if (!by) return;
    if (pages) event.preventDefault();
    if (!(event.repeat && asks && by > 0)) move(by);
  });

  return (
    <div className={clsx(styles.bar, 'screen-only')} data-part="bar" data-asks={asks || undefined}>
      <Button data-repeats disabled={at === 0} onClick={() => move(-1)}>
        Назад
      </Button>
      <progress className="progress-line" aria-hidden value={at + 1} max={beats.length} />
      <span className={styles.list}>
        <span aria-hidden>{beat.name}</span>
        <select
          aria-label="Частина уроку"
          value={beat.number}
          onChange={({ target }) => reading.go(Number(target.value))}
        >
          {options}
        </select>
      </span>
      <span className={styles.tools}>
        <IconButton
          label="Змінити вагу"
          icon={PENCIL}
          disabled={!onEdit}
          onClick={() => onEdit?.(0)}
        />
        <IconButton label="На весь екран" icon={CORNERS} onClick={() => setFullScreen(true)} />
      </span>
      <Button
        id={NEXT_BUTTON}
        data-next
        data-repeats={isLast ? undefined : asks ? 'skip' : 'next'}
        data-last={isLast || undefined}
        primary={!asks}
        onClick={() => (isLast ? router.push(withBaseUrl(wayOn.to)) : move(1))}
        onKeyDown={enterText}
      >
        {isLast ? wayOn.text : asks ? 'Пропустити' : 'Далі'}
      </Button>
      {isFullScreen && (
        <Boundary>
          <FullScreenPlayer
            step={beat.frame?.visit.step ?? 0}
            onClose={() => setFullScreen(false)}
          />
        </Boundary>
      )}
    </div>
  );
});
