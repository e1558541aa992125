import { useCallback, useRef, useState, type ReactNode } from 'react';
import { Failure } from '../ui/Failure';
import styles from './styles.module.css';

/** Starts slow work. `done` is called only if no later work has been started meanwhile. */
export type Start = <T>(
  label: string,
  work: (relabel: (label: string) => void) => Promise<T>,
  done: (result: T) => void,
) => void;

export function Busy({ label }: { readonly label: string }): ReactNode {
  return (
    <label className={styles.busy}>
      {label} <progress />
    </label>
  );
}

/** A way to start slow work, the progress or failure to show for it, and a way to drop its result. */
export function useJob(): [start: Start, progress: ReactNode, cancel: () => void] {
  const [status, setStatus] = useState<{ label: string } | { error: unknown } | null>(null);
  const latest = useRef(0);

  const start = useCallback<Start>((label, work, done) => {
    const ticket = ++latest.current;
    const report = (next: typeof status): void => {
      if (ticket === latest.current) setStatus(next);
    };
    report({ label });
    work((next) => report({ label: next })).then(
      (result) => {
        report(null);
        if (ticket === latest.current) done(result);
      },
      (error: unknown) => report({ error }),
    );
  }, []);

  const cancel = useCallback(() => {
    latest.current++;
    setStatus(null);
  }, []);

  return [
    start,
    <div key="job" role="status">
      {status && 'error' in status ? (
        <Failure of="Дію не виконано; ваші дані не змінилися." error={status.error} />
      ) : (
        status && <Busy label={status.label} />
      )}
    </div>,
    cancel,
  ];
}
