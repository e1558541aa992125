import { useState, type ReactNode } from 'react';
import styles from './styles.module.css';

interface Props {
  /** plugins/remarkTerms.ts takes it from the page of notation. */
  readonly meaning: string;
  readonly children: ReactNode;
}

/** A term or a symbol that opens its meaning where it stands. Reader mode would drop a `button`. */
export function Term({ meaning, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <span
        role="button"
        tabIndex={0}
        className={styles.term}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
        onBlur={() => setOpen(false)}
        onKeyDown={(event) => {
          if (event.key === 'Escape') setOpen(false);
          if (event.key !== 'Enter' && event.key !== ' ') return;
          event.preventDefault();
          event.currentTarget.click();
        }}
      >
        {children}
      </span>
      {open && (
        <span role="alert" className={styles.meaning} ref={showWhole}>
          {meaning}
        </span>
      )}
    </>
  );
}

/** A ref for what has just opened, and may end below the screen. */
export function showWhole(element: Element | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
