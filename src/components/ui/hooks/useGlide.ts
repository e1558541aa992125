import { easeCubicInOut, timer } from 'd3';
import { useEffect, useEffectEvent, useState } from 'react';
import { useReducedMotion } from './useMediaQuery';

/** Follows `target` smoothly, through the values that `blend` gives; at once, for reduced motion. */
export function useGlide<T>(
  target: T,
  blend: (from: T, to: T) => (t: number) => T,
  duration = 600,
): T {
  const isInstant = useReducedMotion() || duration === 0;
  const [shown, setShown] = useState(target);
  if (isInstant && shown !== target) setShown(target);

  const blendTo = useEffectEvent((to: T) => (shown === to ? null : blend(shown, to)));
  useEffect(() => {
    const valueAt = blendTo(target);
    if (!valueAt) return undefined;
    const clock = timer((elapsed) => {
      setShown(elapsed < duration ? valueAt(easeCubicInOut(elapsed / duration)) : target);
      if (elapsed >= duration) clock.stop();
    });
    return () => clock.stop();
  }, [target, duration]);
  return shown;
}
