import { startTransition, useEffect, useState, type ReactNode } from 'react';
import type { Ask } from '../../../practice/checks/check';
import { holdBackground } from '../../ui/background';
import { Boundary } from '../../ui/Boundary';
import { onDemand } from '../../ui/onDemand';
import { useIsCurrent } from '../Lesson/context';
import { Frame } from './Frame';
import styles from './styles.module.css';

const WAITING = <p className={styles.waiting}>Завантажуємо вправу…</p>;
const load = (): Promise<typeof import('./Card')> => import('./Card');
const Card = onDemand(load, WAITING);

const FIRST_INPUT = ['scroll', 'keydown', 'pointermove', 'pointerdown'];
/** In milliseconds. */
const LONGEST_WAIT = 3000;
let timeToLoad: Promise<unknown> | undefined;
let isTimeToLoad = false;

/** The checks' code is loaded on the first scroll, tap or key press, or after a short wait. */
function whenToLoad(): Promise<unknown> {
  if (timeToLoad) return timeToLoad;
  timeToLoad = new Promise((resolve) => {
    setTimeout(resolve, LONGEST_WAIT);
    for (const type of FIRST_INPUT) addEventListener(type, resolve, { once: true, passive: true });
  });
  holdBackground(timeToLoad.then(load));
  return timeToLoad;
}

/** One turn of the practice engine, answered on the stage. */
export function Check({
  id,
  ...ask
}: Ask & { readonly id: string; readonly was?: object }): ReactNode {
  const [wanted, setWanted] = useState(isTimeToLoad);
  const isCurrent = useIsCurrent();
  useEffect(() => {
    void whenToLoad().then(() => {
      isTimeToLoad = true;
      startTransition(() => setWanted(true));
    });
  }, []);
  return (
    <Frame id={id} computed>
      <Boundary>{wanted || isCurrent ? <Card id={id} ask={ask} /> : WAITING}</Boundary>
    </Frame>
  );
}
