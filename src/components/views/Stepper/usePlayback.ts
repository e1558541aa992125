import { useEffect, useEffectEvent, useState, type KeyboardEvent } from 'react';

/** Milliseconds: long enough to read a step. */
const PAUSE = 2400;

/** A position among frames 0 … `last`, and the ways to move it. */
export interface Playback {
  readonly at: number;
  readonly last: number;
  readonly playing: boolean;
  /** Moving by hand stops the playing. */
  readonly go: (to: number) => void;
  readonly toggle: () => void;
  readonly onKeyDown: (event: KeyboardEvent<HTMLElement>) => void;
}

export function usePlayback(at: number, last: number, onMove: (to: number) => void): Playback {
  const [playing, setPlaying] = useState(false);
  if (playing && at >= last) setPlaying(false);

  const advance = useEffectEvent(() => onMove(at + 1));
  useEffect(() => {
    if (!playing) return undefined;
    const timer = setTimeout(advance, PAUSE);
    return () => clearTimeout(timer);
  }, [playing, at]);

  function go(to: number): void {
    setPlaying(false);
    onMove(Math.max(0, Math.min(to, last)));
  }

  function toggle(): void {
    if (!playing) onMove(at >= last ? 0 : at + 1);
    setPlaying(!playing);
  }

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const modified = event.altKey || event.ctrlKey || event.metaKey || event.shiftKey;
    const usesArrows = (event.target as Element).matches('select, input:not([type=checkbox])');
    if (modified || usesArrows || event.defaultPrevented) return;
    if (event.key !== 'ArrowLeft' && event.key !== 'ArrowRight') return;
    event.preventDefault();
    // A question's form is about to go, and the arrow keys must keep working.
    if ((event.target as Element).closest('form')) {
      event.currentTarget.focus({ preventScroll: true });
    }
    go(event.key === 'ArrowLeft' ? at - 1 : at + 1);
  }

  return { at, last, playing, go, toggle, onKeyDown };
}
