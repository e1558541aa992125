import { useState, type ReactNode } from 'react';
import styles from './styles.module.css';

interface Props {
  /** plugins/remarkTerms.ts takes it from the page of notation. */
  readonly meaning: string;
  /** A formula gives its button no name. */
  readonly name?: string;
  readonly children: ReactNode;
}

/** A term or a symbol that opens its meaning where it stands. */
export function Term({ meaning, name, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button
        type="button"
        className={styles.term}
        aria-label={name}
        aria-expanded={open}
        onClick={({ currentTarget }) => {
          // Safari does not focus a pressed button, and the blur is what closes it.
          currentTarget.focus();
          setOpen(!open);
        }}
        onBlur={() => setOpen(false)}
        onKeyDown={({ key }) => key === 'Escape' && setOpen(false)}
      >
        {children}
      </button>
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
