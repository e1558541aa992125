import clsx from 'clsx';
import type { KeyboardEvent, ReactNode } from 'react';
import styles from './styles.module.css';

interface Props<T extends string> {
  /** Shared with the panels: see `panelProps`. */
  readonly id: string;
  readonly label: string;
  readonly tabs: readonly (readonly [tab: T, text: ReactNode])[];
  readonly value: T;
  readonly onChange: (tab: T) => void;
  readonly className?: string;
}

export function Tabs<T extends string>({
  id,
  label,
  tabs,
  value,
  onChange,
  className,
}: Props<T>): ReactNode {
  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const at = tabs.findIndex(([tab]) => tab === value);
    const moves: Partial<Record<string, number>> = {
      ArrowLeft: at - 1,
      ArrowRight: at + 1,
      Home: 0,
      End: -1,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const next = (move + tabs.length) % tabs.length;
    onChange(tabs[next][0]);
    event.currentTarget.querySelectorAll('button')[next].focus();
  }

  return (
    <div
      role="tablist"
      aria-label={label}
      className={clsx(styles.tabs, 'screen-only', className)}
      onKeyDown={onKeyDown}
    >
      {tabs.map(([tab, text]) => (
        <button
          key={tab}
          id={`${id}-${tab}`}
          type="button"
          role="tab"
          data-tab={tab}
          aria-selected={tab === value}
          aria-controls={`${id}-panel`}
          tabIndex={tab === value ? 0 : -1}
          onClick={() => onChange(tab)}
        >
          {text}
        </button>
      ))}
    </div>
  );
}

/** Attributes for the element that shows the chosen tab. */
export function panelProps(
  id: string,
  tab: string,
): { id: string; role: 'tabpanel'; 'aria-labelledby': string } {
  return { id: `${id}-panel`, role: 'tabpanel', 'aria-labelledby': `${id}-${tab}` };
}
