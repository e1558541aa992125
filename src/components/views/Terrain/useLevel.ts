import { timer } from 'd3';
import { useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Relief } from '../../../algorithm';
import {
  levelsOf,
  riseFrom,
  type Levels,
  type Pace,
} from '../../../networks/picture/terrain/levels';
import { useReducedMotion } from '../../ui/hooks/useMediaQuery';

export interface LevelControl {
  readonly level: number;
  readonly levels: Levels;
  readonly playing: boolean;
  /** Moving by hand stops the playing. */
  readonly set: (level: number) => void;
  readonly toggle: () => void;
}

/** With reduced motion the level jumps from one vertex to the next. */
const JUMPING: Pace = { climb: 0, rest: 2000 };

/**
 * A level that can be set or played, and that an edit keeps. Without `from` it opens midway. With
 * `autoplay` it starts by itself, unless motion is reduced.
 */
export function useLevel(
  relief: Relief,
  pace: Pace,
  autoplay = false,
  from?: number,
): LevelControl {
  const reducedMotion = useReducedMotion();
  const levels = useMemo(() => levelsOf(relief), [relief]);
  const [chosen, setChosen] = useState(from ?? null);
  const [asked, setAsked] = useState<boolean | null>(null);
  const top = levels.stops[levels.stops.length - 1];
  const level = Math.min(chosen ?? levels.midway, top);
  const playing = asked ?? (autoplay && !reducedMotion);

  const plan = useEffectEvent(() =>
    riseFrom(chosen === null ? 0 : level, levels, reducedMotion ? JUMPING : pace),
  );
  useEffect(() => {
    if (!playing) return undefined;
    const { duration, levelAt } = plan();
    const clock = timer((elapsed) => {
      setChosen(levelAt(elapsed));
      if (elapsed >= duration) setAsked(false);
    });
    return () => clock.stop();
  }, [playing, levels]);

  return {
    level,
    levels,
    playing,
    set(next) {
      setAsked(false);
      setChosen(next);
    },
    toggle() {
      if (!playing && level === top) setChosen(0);
      setAsked(!playing);
    },
  };
}
