import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { hasSameRoads } from '../../../../networks/network';
import type { Drawing } from '../../../../networks/picture/drawing';
import type { Sum } from '../../../../networks/picture/marks';
import type { Setup } from '../../../../networks/setup';
import { afterPaint } from '../../../ui/afterPaint';
import { useReducedMotion } from '../../../ui/hooks/useMediaQuery';
import { isNext, type Frame } from '../frames';
import styles from './styles.module.css';

interface Moment {
  readonly setup: Setup;
  readonly frame?: Frame;
  readonly sums?: readonly Sum[];
  /** The stage shows what an edit has done. */
  readonly edited: boolean;
  /** The picture has routes, and is not the bare network. */
  readonly routed: boolean;
}

/**
 * An empty layer that D3 draws in, under the weights and the vertices. It animates one move over a
 * picture that is already complete, and stops when the next move comes.
 */
export function Motion({ drawing, ...now }: Moment & { readonly drawing: Drawing }): ReactNode {
  const layer = useRef<SVGGElement>(null);
  const last = useRef(now);
  const reducedMotion = useReducedMotion();

  const play = useEffectEvent((group: SVGGElement) => {
    const { setup, frame, sums, edited, routed } = now;
    const before = last.current;
    last.current = now;
    const steps = setup === before.setup && before.frame && frame && isNext(before.frame, frame);
    const turns =
      setup.unit && !before.setup.unit && hasSameRoads(setup.network, before.setup.network);
    const changes = turns || (edited && setup !== before.setup);
    if (reducedMotion || !((steps && sums) || changes)) return undefined;

    let isStopped = false;
    let stop: (() => void) | undefined;
    async function animate(): Promise<void> {
      if (!changes && frame && sums) {
        const { animateStep } = await import('./animateStep');
        if (!isStopped) animateStep(group, drawing, frame, sums);
      } else {
        const { animateEdit } = await import('./animateEdit');
        if (!isStopped) stop = animateEdit(group, drawing, before.setup, setup, routed && edited);
      }
    }
    // If its code fails to load, the still picture is enough.
    const start = (): void => void animate().catch(() => undefined);
    // A step is painted first. An edit's animation starts by covering the new routes, so it cannot wait.
    if (changes) start();
    else stop = afterPaint(start);
    return () => {
      isStopped = true;
      stop?.();
      group.replaceChildren();
    };
  });
  useEffect(() => {
    return layer.current ? play(layer.current) : undefined;
  }, [now.setup, now.frame]);

  return <g ref={layer} className={styles.motion} data-motion />;
}
