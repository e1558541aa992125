import clsx from 'clsx';
import type { ReactNode } from 'react';
import styles from './styles.module.css';

interface Props {
  readonly children: ReactNode;
}

function Box({
  title,
  className,
  children,
}: Props & { readonly title: string; readonly className: string }): ReactNode {
  return (
    <div className={clsx(styles.box, className)} role="note">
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
    <Box title="Підсумок" className={styles.recap}>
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
