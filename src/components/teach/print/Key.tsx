import type { ReactNode } from 'react';
import { solutionOf } from '../../../practice/turns';
import { RichText } from '../../ui/RichText';
import { RunTables } from '../../views/tables/RunTables';
import { Sheet, type Handout } from './Sheet';
import styles from './styles.module.css';

export function Key(handout: Handout): ReactNode {
  const { task } = handout;
  return (
    <Sheet {...handout} isKey>
      {task.key().wholeRun ? (
        <>
          <p>
            З-поміж вершин рівної ваги тут узято першу за номером. Інший вибір теж правильний: він
            може змінити порядок кроків і попередні вершини, але не остаточні ваги.
          </p>
          <div className={styles.tables}>
            <RunTables relief={task.relief} />
          </div>
        </>
      ) : (
        solutionOf(task).map(({ title, worked }) => (
          <p key={title}>
            <strong>{title}.</strong> <RichText text={worked} />
          </p>
        ))
      )}
    </Sheet>
  );
}
