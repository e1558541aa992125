import type { ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Demo } from './Demo';
import styles from './styles.module.css';

/** The home page's opening words, beside the running graph. */
export function Hero({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.hero}>
      <div className={styles.words}>{children}</div>
      <Boundary>
        <Demo />
      </Boundary>
    </div>
  );
}
