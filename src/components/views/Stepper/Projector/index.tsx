import type { ReactNode } from 'react';
import { Button } from '../../../ui/controls';
import { FullScreen } from '../../../ui/FullScreen';
import { Pane } from '../Pane';
import type { Playback } from '../usePlayback';
import { useWindowEvent } from '../../../ui/hooks/useWindowEvent';
import styles from './styles.module.css';

export interface Slide {
  readonly label: string;
  readonly playback: Playback;
  readonly picture: ReactNode;
  /** «Крок 5 із 7 · блок 4». */
  readonly place: string;
  readonly narration: ReactNode;
  readonly table: ReactNode;
  /** Stands in place of the picture, the table and the narration. */
  readonly question?: ReactNode;
  /** The question has no answer yet. */
  readonly skips?: boolean;
  /** A network of many vertices or long names. On a page its table becomes a tab on every screen. */
  readonly largePicture?: boolean;
}

/** What a presenter's remote sends. */
const MOVES: Partial<Record<string, number>> = { PageDown: 1, PageUp: -1 };

/** A stepper's frame for the back of a room. */
export default function Projector({
  onClose,
  ...slide
}: Slide & { readonly onClose: () => void }): ReactNode {
  const { at, last, go } = slide.playback;

  // On the window, since a question that is left takes the focus away with it.
  useWindowEvent('keydown', (event) => {
    const move = MOVES[event.key];
    if (move === undefined) return;
    event.preventDefault();
    go(at + move);
  });

  return (
    <FullScreen label={slide.label} onClose={onClose}>
      <div className={styles.slide} data-large={slide.largePicture || undefined}>
        {slide.question ? (
          <div className={styles.question}>{slide.question}</div>
        ) : (
          <>
            <div className={styles.picture}>{slide.picture}</div>
            <Pane className={styles.table} follows={at}>
              {slide.table}
            </Pane>
            <Pane className={styles.narration} follows={at} role="status">
              <strong className={styles.place}>{slide.place}.</strong> {slide.narration}
            </Pane>
          </>
        )}
        <div className={styles.bar}>
          <Button data-repeats disabled={at === 0} onClick={() => go(at - 1)}>
            Назад
          </Button>
          <Button
            data-repeats={slide.skips ? 'skip' : 'next'}
            primary={!slide.skips}
            disabled={at === last}
            onClick={() => go(at + 1)}
          >
            {slide.skips ? 'Пропустити' : 'Далі'}
          </Button>
        </div>
      </div>
    </FullScreen>
  );
}
