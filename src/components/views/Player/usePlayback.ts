import { useEffect, useEffectEvent, useState } from 'react';
import type { Relief } from '../../../algorithm';
import { atStep, moved, type Position } from './position';

/** In milliseconds: long enough to read a step. */
const PAUSE = 2600;

export interface Playback {
  readonly playing: boolean;
  /** Moving by hand stops the playing. */
  readonly go: (position: Position | undefined) => void;
  readonly toggle: () => void;
}

/** Moves by hand, or by itself. It stops at the end, and while the reader is `busy` with the stage. */
export function usePlayback(
  relief: Relief,
  position: Position,
  onPosition: (position: Position) => void,
  busy: boolean,
): Playback {
  const [playing, setPlaying] = useState(false);
  if (playing && (busy || position.step > relief.stepCount)) setPlaying(false);

  const next = (): Position => moved(relief, position, 1) ?? atStep(position, 0);
  const advance = useEffectEvent(() => onPosition(next()));
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(advance, PAUSE);
    return () => clearTimeout(timer);
  }, [playing, position.step, position.move]);

  return {
    playing,
    go(to) {
      setPlaying(false);
      if (to) onPosition(to);
    },
    toggle() {
      if (!playing) onPosition(next());
      setPlaying(!playing);
    },
  };
}
