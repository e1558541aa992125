import { useEffect, useState, type ReactNode } from 'react';
import { bookSetup } from '../../../networks/book';
import { reliefOf } from '../../../networks/setup';
import { stepHeading } from '../../../text/notation';
import { Card, PlayButton } from '../../ui/controls';
import { GraphView } from '../../views/GraphView';
import { useMediaQuery } from '../../ui/hooks/useMediaQuery';
import { framesOf, isFinal, marksOf } from '../../views/Player/frames';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

const SETUP = bookSetup(false);
const FRAMES = framesOf(reliefOf(SETUP), 'steps');
const PAUSE_BETWEEN_STEPS = 2000;

/** The book's example on a loop. It stands still for readers who ask for less motion. */
export function Demo(): ReactNode {
  const calm = useMediaQuery('(prefers-reduced-motion: reduce)');
  const [choice, setChoice] = useState<boolean | null>(null);
  // It starts on the finished relief, which is also what a page without scripts shows.
  const [at, setAt] = useState(FRAMES.length - 1);
  const playing = choice ?? !calm;

  useEffect(() => {
    if (!playing) return undefined;
    const timer = setInterval(() => setAt((now) => (now + 1) % FRAMES.length), PAUSE_BETWEEN_STEPS);
    return () => clearInterval(timer);
  }, [playing]);

  const frame = FRAMES[at];
  const { visit } = frame;
  return (
    <Card className={styles.demo} aria-label="Алгоритм у дії">
      <div className={styles.picture}>
        <GraphView
          network={SETUP.network}
          table={visit.table}
          marks={isFinal(frame) ? {} : marksOf(frame)}
          finished={isFinal(frame)}
        />
      </div>
      <div className={styles.caption}>
        <span>
          <RichText text={stepHeading(visit.step, 'current' in visit ? visit.current : null)} />
        </span>
        <PlayButton playing={playing} onClick={() => setChoice(!playing)} />
      </div>
    </Card>
  );
}
