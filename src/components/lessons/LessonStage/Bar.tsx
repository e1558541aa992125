import { useHistory } from '@docusaurus/router';
import { useBaseUrlUtils } from '@docusaurus/useBaseUrl';
import clsx from 'clsx';
import { memo, useEffect, useMemo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Button, CORNERS, IconButton, PENCIL } from '../../ui/controls';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';
import { onDemand } from '../../ui/onDemand';
import type { PlacedBeat } from '../Lesson/beats';
import { useInHand, useLesson } from '../Lesson/context';
import { beatOf, elementOf } from '../Lesson/page';
import { useWayOn } from '../LessonEnd';
import styles from './styles.module.css';

interface Props {
  readonly asks?: boolean;
  readonly onEdit?: (edge: number) => void;
}

const FullScreenPlayer = onDemand(() => import('./FullScreenPlayer'));
export const NEXT_BUTTON = 'next-beat';
const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };
/** A screenful of the browser's own would pass checks unseen. */
const PAGES: Partial<Record<string, number>> = { PageUp: -1, PageDown: 1, ' ': 1 };

/** The ways along the lesson, and to the editor and the full screen. */
export const Bar = memo(function Bar({ asks, onEdit }: Props): ReactNode {
  const { beats, go, take, readOn, staged, place } = useLesson();
  const beat = useInHand((each) => each);
  const [playing, setPlaying] = useState(false);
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
    const from = beats.findLastIndex(({ number }) => number <= staged.get());
    const to = beats[from + by] as PlacedBeat | undefined;
    // A quick second press must not skip a check that the text has yet to show.
    if (by > 0 && beats[from].check && place.get().beat !== staged.get()) return;
    if (!(by > 0 && !asks && readOn()) && to) go(to.number);
  }

  /** The bar comes before all the beats, but Tab goes on from the one in hand. */
  function enterText({ key, shiftKey }: KeyboardEvent): void {
    const text = elementOf(staged.get())?.firstElementChild as HTMLElement | undefined;
    if (key === 'Tab' && !shiftKey) text?.focus({ preventScroll: true });
  }

  useWindowEvent('keydown', (event) => {
    const { key, shiftKey } = event;
    const target = event.target as Element;
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (target.closest('select, input:not([role=switch]), dialog')) return;
    const pages =
      PAGES[key] && !(key === ' ' && target.closest('button, input, summary, [role=button]'));
    const isPinned = !document.documentElement.hasAttribute('data-flow');
    const by =
      pages && isPinned ? (shiftKey ? -1 : PAGES[key]) : shiftKey ? undefined : ARROWS[key];
    if (!by) return;
    if (pages) event.preventDefault();
    if (!(event.repeat && asks && by > 0)) move(by);
  });

  // A word that the browser has found may lie under the stage, or in a veiled beat.
  useEffect(() => {
    function showFound(): void {
      const selection = getSelection();
      if (!selection || selection.isCollapsed || document.querySelector('main:active')) return;
      const part = selection.anchorNode?.parentElement;
      const found = beatOf(part);
      if (found === undefined) return;
      if (found !== staged.get()) take(found);
      part?.scrollIntoView({ block: 'nearest' });
    }
    document.addEventListener('selectionchange', showFound);
    return () => document.removeEventListener('selectionchange', showFound);
  }, [staged, take]);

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
          onChange={({ target }) => go(Number(target.value))}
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
        <IconButton label="На весь екран" icon={CORNERS} onClick={() => setPlaying(true)} />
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
      {playing && (
        <Boundary>
          <FullScreenPlayer step={beat.frame?.visit.step ?? 0} onClose={() => setPlaying(false)} />
        </Boundary>
      )}
    </div>
  );
});
