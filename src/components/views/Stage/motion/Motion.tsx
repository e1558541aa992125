import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import type { Drawing } from '../../../../networks/picture/drawing';
import type { Sum } from '../../../../networks/picture/marks';
import type { Setup } from '../../../../networks/setup';
import { useReducedMotion } from '../../../ui/hooks/useMediaQuery';
import { isNext, type Frame } from '../frames';
import styles from './styles.module.css';

export interface Moment {
  readonly setup: Setup;
  readonly frame?: Frame;
  readonly sums?: readonly Sum[];
  /** The stage shows what an edit has done. */
  readonly edited: boolean;
}

/**
 * An empty layer that D3 draws in. It plays the story of one move over a picture that is already
 * whole, and drops it when the next comes.
 */
export function Motion({ drawing, ...now }: Moment & { readonly drawing: Drawing }): ReactNode {
  const layer = useRef<SVGGElement>(null);
  const last = useRef(now);
  const calm = useReducedMotion();

  const play = useEffectEvent((group: SVGGElement) => {
    const { setup, frame, sums, edited } = now;
    const before = last.current;
    last.current = now;
    const steps = setup === before.setup && before.frame && frame && isNext(before.frame, frame);
    const changes = edited && setup !== before.setup;
    if (calm || !((steps && sums) || changes)) return undefined;
    let stop: (() => void) | null | undefined;
    // Without its code there is no motion, and the picture says the same.
    import('./stories').then(
      (stories) => {
        if (stop === null) return;
        stop = stories.play(group, (stage) =>
          frame && sums
            ? stories.step(stage, drawing, frame, sums)
            : stories.change(stage, drawing, before.setup, setup),
        );
      },
      () => undefined,
    );
    return () => {
      stop?.();
      stop = null;
    };
  });
  useEffect(() => {
    return layer.current ? play(layer.current) : undefined;
  }, [now.setup, now.frame]);

  return <g ref={layer} className={styles.motion} data-motion />;
}
