import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { afterPaint } from '../../ui/afterPaint';
import styles from './styles.module.css';
import type { Playback } from './usePlayback';

interface Props {
  readonly playback: Playback;
  /** Where it stands, in words. */
  readonly place: string;
}

/** Moving a slider's thumb is a tenth of a step's cost, so it follows once the step is painted. */
export function Scrubber({ playback: { at, last, go }, place }: Props): ReactNode {
  const [shown, setShown] = useState({ at, place });
  useEffect(() => {
    return afterPaint(() => setShown({ at, place }));
  }, [at, place]);

  const slider = useMemo(
    () => (
      <input
        type="range"
        aria-label="Перемотування"
        aria-valuetext={shown.place}
        min={0}
        max={last}
        value={shown.at}
        onChange={() => undefined}
      />
    ),
    [shown, last],
  );
  return (
    <div
      className={styles.scrubber}
      onChange={({ target }) => {
        const to = (target as HTMLInputElement).valueAsNumber;
        setShown({ at: to, place });
        go(to);
      }}
    >
      {slider}
    </div>
  );
}
