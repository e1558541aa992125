import type { CSSProperties, ReactNode } from 'react';
import { Button } from '../../../ui/controls';
import { useMediaQuery } from '../../../ui/hooks/useMediaQuery';
import { NEXT_STOP } from './brackets';
import styles from './styles.module.css';
import { ERASE, SEPARATOR } from './typing';

export const DIGITS = ['1', '2', '3', '4', '5', ERASE, '6', '7', '8', '9', '0', SEPARATOR];
const LABELS: Partial<Record<string, string>> = {
  [ERASE]: 'Стерти',
  [SEPARATOR]: 'Кома',
  [NEXT_STOP]: 'Наступна вершина',
};

/** On a touch screen the page has its own keys: the system's would cover the graph. */
export function useKeypad(): boolean {
  return useMediaQuery('(any-pointer: coarse)');
}

interface Props {
  /** Absent while no field is active. */
  readonly onKey?: (key: string) => void;
  /** In place of the digits. A vertex always has a key of its own: 1 and 2 are not 12. */
  readonly keys?: readonly string[];
  /** Makes the keys toggles, of which these are on. */
  readonly pressed?: readonly string[];
  /** A double tap presses a key once. */
  readonly once?: boolean;
}

export function Keypad({ onKey, keys = DIGITS, pressed, once }: Props): ReactNode {
  return (
    useKeypad() && (
      <div
        role="group"
        aria-label="Клавіатура"
        className={styles.keypad}
        data-repeats={once ? undefined : keys.join(' ')}
        style={{ '--columns': Math.ceil(keys.length / 2) } as CSSProperties}
        // The active field keeps the focus.
        onMouseDown={(event) => event.preventDefault()}
      >
        {keys.map((key) => (
          <Button
            key={key}
            tabIndex={-1}
            className={key === NEXT_STOP ? styles.tall : undefined}
            aria-label={LABELS[key]}
            aria-pressed={pressed?.includes(key)}
            disabled={!onKey}
            onClick={() => onKey?.(key)}
          >
            {key}
          </Button>
        ))}
      </div>
    )
  );
}
