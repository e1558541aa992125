import { useEffect, useEffectEvent, useState } from 'react';
import { walkStep, type Relief } from '../../../algorithm';
import { atStep, moved, type Position } from './position';

/** In milliseconds: long enough to read a step. */
const PAUSE = 2600;

export interface Playback {
  readonly playing: boolean;
  readonly atStart: boolean;
  readonly atEnd: boolean;
  readonly byBlocks: boolean;
  /** Moving by hand stops the playing. */
  readonly moveBy: (by: 1 | -1) => void;
  readonly toStep: (step: number) => void;
  readonly setByBlocks: (byBlocks: boolean) => void;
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
  const { step } = position;
  const atEnd = step > relief.stepCount;
  if (playing && (busy || atEnd)) setPlaying(false);

  const next = (): Position => moved(relief, position, 1) ?? atStep(position, 0);
  const advance = useEffectEvent(() => onPosition(next()));
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(advance, PAUSE);
    return () => clearTimeout(timer);
  }, [playing, step, position.move]);

  function go(to: Position | undefined): void {
    setPlaying(false);
    if (to) onPosition(to);
  }

  return {
    playing,
    atStart: step === 0,
    atEnd,
    byBlocks: position.move !== undefined,
    moveBy: (by) => go(moved(relief, position, by)),
    toStep: (to) => go(atStep(position, to)),
    // The picture stays at the step's end.
    setByBlocks: (byBlocks) =>
      go({ step, move: byBlocks ? (atEnd ? 0 : walkStep(relief, step).length - 1) : undefined }),
    toggle() {
      if (!playing) onPosition(next());
      setPlaying(!playing);
    },
  };
}
