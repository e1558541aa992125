import clsx from 'clsx';
import { memo, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Button, CORNERS, IconButton, PENCIL } from '../../ui/controls';
import { useWindowEvent } from '../../ui/hooks/useWindowEvent';
import { onDemand } from '../../ui/onDemand';
import type { PlacedBeat } from '../Lesson/beats';
import { useInHand, useLesson } from '../Lesson/context';
import { elementOf } from '../Lesson/useReading';
import styles from './styles.module.css';

interface Props {
  readonly asks?: boolean;
  readonly onEdit?: (edge: number) => void;
}

const FullScreenPlayer = onDemand(() => import('./FullScreenPlayer'));
export const NEXT_BUTTON = 'next-beat';
const ARROWS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The ways along the lesson, and to the editor and the full screen. */
export const Bar = memo(function Bar({ asks, onEdit }: Props): ReactNode {
  const { beats, go, readOn, staged, place } = useLesson();
  const beat = useInHand((each) => each);
  const [playing, setPlaying] = useState(false);
  const at = beats.indexOf(beat);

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
    const by = ARROWS[event.key];
    const taken = (event.target as Element).closest('select, input:not([role=switch]), dialog');
    if (by && !taken && !(event.altKey || event.ctrlKey || event.metaKey || event.shiftKey)) {
      move(by);
    }
  });

  return (
    <div className={clsx(styles.bar, 'screen-only')} data-part="bar" data-asks={asks || undefined}>
      <Button data-repeats disabled={at === 0} onClick={() => move(-1)}>
        Назад
      </Button>
      <progress className="progress-line" aria-hidden value={at + 1} max={beats.length} />
      <select
        aria-label="Частина уроку"
        value={beat.number}
        onChange={({ target }) => go(Number(target.value))}
      >
        {beats.map(({ number }, index) => (
          <option key={number} value={number}>{`${index + 1}/${beats.length}`}</option>
        ))}
      </select>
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
        data-repeats={asks ? 'skip' : 'next'}
        primary={!asks}
        disabled={at === beats.length - 1}
        onClick={() => move(1)}
        onKeyDown={enterText}
      >
        {asks ? 'Пропустити' : 'Далі'}
      </Button>
      {playing && (
        <Boundary>
          <FullScreenPlayer step={beat.frame?.visit.step ?? 0} onClose={() => setPlaying(false)} />
        </Boundary>
      )}
    </div>
  );
});
