import type { ReactNode } from 'react';
import { Boundary } from '../../ui/Boundary';
import { Card } from '../../ui/controls';
import { useMailMap } from '../../views/MailMap';
import styles from './styles.module.css';

function Cover(): ReactNode {
  const { picture, controls } = useMailMap(true);
  return (
    <Card aria-label="Пошта на карті України">
      {picture}
      {controls}
    </Card>
  );
}

/** The home page's title and the course, beside the mail on its way. */
export function Hero({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <div className={styles.hero}>
      <div className={styles.words}>{children}</div>
      <Boundary>
        <Cover />
      </Boundary>
    </div>
  );
}
