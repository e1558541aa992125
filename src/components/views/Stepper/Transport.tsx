import clsx from 'clsx';
import type { ReactNode } from 'react';
import { Button, IconButton, PlayButton, RESTART } from '../../ui/controls';
import { Scrubber } from './Scrubber';
import styles from './styles.module.css';
import type { Playback } from './usePlayback';

interface Props {
  readonly playback: Playback;
  /** Where the scrubber stands, in words. */
  readonly place: string;
  /** Going on would pass a question that has no answer yet. */
  readonly skips?: boolean;
  /** Settings. */
  readonly children?: ReactNode;
}

export function Transport({ playback, place, skips, children }: Props): ReactNode {
  const { at, last, playing, go } = playback;
  return (
    <div className={clsx(styles.transport, 'screen-only')}>
      <div>
        <div className={styles.buttons}>
          <IconButton label="Спочатку" icon={RESTART} disabled={at === 0} onClick={() => go(0)} />
          <Button data-repeats disabled={at === 0} onClick={() => go(at - 1)}>
            Назад
          </Button>
          <Button
            data-repeats={skips ? 'skip' : 'next'}
            primary={!skips}
            disabled={at === last}
            onClick={() => go(at + 1)}
          >
            {skips ? 'Пропустити' : 'Далі'}
          </Button>
          <PlayButton playing={playing} disabled={last === 0} onClick={playback.toggle} />
        </div>
      </div>
      <div>
        <Scrubber playback={playback} place={place} />
      </div>
      {children && <div className={styles.settings}>{children}</div>}
    </div>
  );
}
