import type { ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { MailMap } from '../../views/MailMap';
import styles from './styles.module.css';

/** The home page's title and the course, beside the mail on its way. */
export function Hero({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.hero}>
      <div className={styles.words}>{children}</div>
      <Boundary>
        <MailMap cover />
      </Boundary>
    </div>
  );
}
