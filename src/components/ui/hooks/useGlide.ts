import { easeCubicInOut, timer } from 'd3';
import { useEffect, useEffectEvent, useState } from 'react';
import { useReducedMotion } from './useMediaQuery';

/** Follows `target` smoothly, through the values that `blend` gives; at once, for reduced motion. */
export function useGlide<T>(
  target: T,
  blend: (from: T, to: T) => (t: number) => T,
  duration = 600,
): T {
  const calm = useReducedMotion() || duration === 0;
  const [shown, setShown] = useState(target);
  if (calm && shown !== target) setShown(target);

  const wayTo = useEffectEvent((to: T) => (shown === to ? null : blend(shown, to)));
  useEffect(() => {
    const way = wayTo(target);
    if (!way) return undefined;
    const clock = timer((elapsed) => {
      setShown(elapsed < duration ? way(easeCubicInOut(elapsed / duration)) : target);
      if (elapsed >= duration) clock.stop();
    });
    return () => clock.stop();
  }, [target, duration]);
  return shown;
}
