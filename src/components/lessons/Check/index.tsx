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

const FIRST_MOVES = ['scroll', 'keydown', 'pointermove', 'pointerdown'];
/** In milliseconds. */
const FIRST_LOOK = 3000;
let moment: Promise<unknown> | undefined;
let passed = false;

/** The checks' code is loaded on the first scroll, tap or key press, or after a first look. */
function momentToLoad(): Promise<unknown> {
  if (moment) return moment;
  moment = new Promise((resolve) => {
    setTimeout(resolve, FIRST_LOOK);
    for (const type of FIRST_MOVES) addEventListener(type, resolve, { once: true, passive: true });
  });
  holdBackground(moment.then(load));
  return moment;
}

/** One turn of the practice engine, answered on the stage. */
export function Check({
  id,
  ...ask
}: Ask & { readonly id: string; readonly was?: object }): ReactNode {
  const [wanted, setWanted] = useState(passed);
  const inHand = useIsCurrent();
  useEffect(() => {
    void momentToLoad().then(() => {
      passed = true;
      startTransition(() => setWanted(true));
    });
  }, []);
  return (
    <Frame id={id} computed>
      <Boundary>{wanted || inHand ? <Card id={id} ask={ask} /> : WAITING}</Boundary>
    </Frame>
  );
}
