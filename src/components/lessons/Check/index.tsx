import clsx from 'clsx';
import { startTransition, useEffect, useRef, useState, type ReactNode } from 'react';
import type { Ask } from '../../../practice/checks';
import { Boundary } from '../../ui/Boundary';
import { Button } from '../../ui/controls';
import { onDemand } from '../../ui/onDemand';
import { GraphView } from '../../views/GraphView';
import { useNotebook } from '../Notebook';
import { Frame } from './Frame';
import { SIZES } from './sizes';
import styles from './styles.module.css';
import { useAnswer } from './useAnswer';

const Card = onDemand(
  () => import('./Card'),
  <p className={styles.waiting}>Завантажуємо вправу…</p>,
);

/** A keyboard must not pass a card that is still empty, so a key counts too. */
const STIRRINGS = ['scroll', 'keydown', 'pointermove', 'pointerdown'];
let stirred = false;

/** One turn of the practice engine on the page's network. Its code comes once the reader stirs. */
export function Check({ id, ...ask }: Ask & { readonly id: string }): ReactNode {
  const kept = useAnswer(id);
  const frame = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(false);

  useEffect(() => {
    if (wanted) return undefined;
    const want = (): void => {
      stirred = true;
      startTransition(() => setWanted(true));
    };
    if (stirred || scrollY > 0) want();
    const listening = new AbortController();
    for (const type of STIRRINGS) {
      addEventListener(type, want, { signal: listening.signal, passive: true });
    }
    return () => listening.abort();
  }, [wanted]);

  function begin(): void {
    frame.current?.focus({ preventScroll: true });
    setWanted(true);
  }

  if (!(ask.ask in SIZES)) throw new Error(`Check "${id}" asks an unknown thing: ${ask.ask}.`);
  return (
    <Frame
      ref={frame}
      id={id}
      kept={kept}
      tabIndex={-1}
      className={clsx(styles.computed, 'screen-only')}
      data-size={SIZES[ask.ask]}
    >
      <div className={styles.content}>
        {wanted ? (
          <Boundary>
            <Card id={id} ask={ask} kept={kept} />
          </Boundary>
        ) : (
          <div className={styles.waiting}>
            {/* Only the first card can be on screen before the reader stirs. */}
            {kept.number === 1 && <Poster />}
            <Button primary onClick={begin}>
              Почати вправу
            </Button>
          </div>
        )}
      </div>
    </Frame>
  );
}

function Poster(): ReactNode {
  const { network, unit } = useNotebook().setup;
  return (
    <div className={styles.poster}>
      <GraphView network={network} unit={unit} compact />
    </div>
  );
}
