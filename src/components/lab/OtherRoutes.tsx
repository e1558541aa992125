import { useState, type ReactNode } from 'react';
import { countRoutes, listRoutes, routeTo, verticesOf } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { Button, Hint } from '../ui/controls';
import styles from './styles.module.css';

const AT_A_TIME = 10;
const MOST_SHOWN = 100;
const written = (stops: readonly string[]): string => stops.join(' – ');

interface Props {
  readonly setup: Setup;
  readonly to: string;
}

/** The routes that are as good as the table's, ten at a time. */
export function OtherRoutes({ setup, to }: Props): ReactNode {
  const [wanted, setWanted] = useState(0);
  const more = (): void => setWanted(wanted + AT_A_TIME);
  if (wanted === 0) {
    return (
      <Button
        className={styles.others}
        aria-label={`Показати інші шляхи до вершини ${to}`}
        onClick={more}
      >
        Показати інші
      </Button>
    );
  }
  const relief = reliefOf(setup);
  const kept = routeTo(relief, to);
  const others = listRoutes(relief, to, wanted + 1)
    .map(written)
    .filter((stops) => !kept || stops !== written(verticesOf(kept)))
    .slice(0, wanted);
  const hasMore = countRoutes(relief)(to).count > others.length + 1;
  return (
    <div className={styles.others}>
      <ul aria-label={`Інші шляхи до вершини ${to}`}>
        {others.map((stops) => (
          <li key={stops}>{stops}</li>
        ))}
      </ul>
      {hasMore &&
        (wanted < MOST_SHOWN ? (
          <Button data-repeats onClick={more}>
            Показати ще
          </Button>
        ) : (
          <Hint>Показано перші {MOST_SHOWN}.</Hint>
        ))}
    </div>
  );
}
