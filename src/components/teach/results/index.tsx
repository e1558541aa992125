import type { ReactNode } from 'react';
import { idOf } from '../../../classroom/assignment';
import type { Desk } from '../assignments';
import { ClassView } from './ClassView';
import { Inbox } from './Inbox';
import styles from './styles.module.css';

export function Results({ chosen, kept }: Desk): ReactNode {
  return (
    <div className={styles.results}>
      <Inbox chosen={chosen} kept={kept} />
      {chosen && <ClassView key={idOf(chosen)} assignment={chosen} />}
    </div>
  );
}
