import clsx from 'clsx';
import { useRef, type ReactNode } from 'react';
import { Button, IconButton, RESTART, Row } from '../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly stops: readonly string[];
  /** The vertices that the route can go on to. */
  readonly onward: readonly string[];
  readonly onTrace: (stops: readonly string[]) => void;
}

/** Tracing a route without the picture. The first arrow is always there, to hold the focus. */
export function Moves({ stops, onward, onTrace }: Props): ReactNode {
  const first = useRef<HTMLButtonElement>(null);
  const atStart = stops.length === 1;
  return (
    <Row className={clsx(styles.moves, 'screen-only')}>
      <IconButton label="Спочатку" icon={RESTART} disabled={atStart} onClick={() => onTrace([])} />
      <Button disabled={atStart} onClick={() => onTrace(stops.slice(0, -1))}>
        Назад
      </Button>
      {(onward.length > 0 ? onward : ['']).map((vertex, at) => (
        <Button
          key={at}
          ref={at === 0 ? first : undefined}
          primary
          aria-label={vertex ? `Іти до вершини ${vertex}` : 'Далі йти нікуди'}
          disabled={!vertex}
          onClick={() => {
            first.current?.focus();
            onTrace([...stops, vertex]);
          }}
        >
          →{vertex}
        </Button>
      ))}
    </Row>
  );
}
