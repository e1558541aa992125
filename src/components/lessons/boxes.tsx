import clsx from 'clsx';
import { useRef, type ReactNode } from 'react';
import { useWindowEvent } from '../ui/hooks/useWindowEvent';
import styles from './styles.module.css';

interface Props {
  readonly children: ReactNode;
}

interface BoxProps extends Props {
  readonly id?: string;
  readonly title: string;
  readonly className: string;
}

function Box({ id, title, className, children }: BoxProps): ReactNode {
  return (
    <div id={id} className={clsx(styles.box, className)} role="note">
      <p className={styles.title}>{title}</p>
      {children}
    </div>
  );
}

export function Goals({ children }: Props): ReactNode {
  return (
    <Box title="Після уроку ви зможете" className={styles.goals}>
      {children}
    </Box>
  );
}

export function Recap({ children }: Props): ReactNode {
  return (
    <Box id="recap" title="Підсумок" className={styles.recap}>
      {children}
    </Box>
  );
}

/** Marks what the course does not ask for. */
export function Beyond({ children }: Props): ReactNode {
  return (
    <Box title="Поза підручником" className={styles.beyond}>
      {children}
    </Box>
  );
}

/** What few readers need stays shut on a screen, and opens for print. */
export function Fold({ title, children }: Props & { readonly title: string }): ReactNode {
  const fold = useRef<HTMLDetailsElement>(null);
  useWindowEvent('beforeprint', () => fold.current?.setAttribute('open', ''));
  return (
    <details ref={fold} className={styles.fold}>
      <summary>{title}</summary>
      {children}
    </details>
  );
}
