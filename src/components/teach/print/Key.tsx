import type { ReactNode } from 'react';
import { allRoutes, allSteps, tableAfter } from '../../../algorithm';
import { solutionOf } from '../../../practice/asking/replay';
import { routeLine, stepHeading } from '../../../text/notation';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import { Sheet, type Handout } from './Sheet';
import styles from './styles.module.css';

export function Key(handout: Handout): ReactNode {
  const { task } = handout;
  const { relief } = task;
  const { wholeRun, withRoutes } = task.key();
  return (
    <Sheet {...handout} isKey>
      {wholeRun ? (
        <>
          <p>
            З-поміж вершин рівної ваги тут узято першу за номером. Інший вибір теж правильний: він
            може змінити порядок кроків і попередні вершини, але не остаточні ваги.
          </p>
          <div className={styles.tables}>
            {[null, ...allSteps(relief)].map((checks, step) => (
              <ReliefTable
                key={step}
                caption={<RichText text={stepHeading(step, checks)} />}
                table={tableAfter(relief, step)}
                before={tableAfter(relief, Math.max(step - 1, 0))}
                noWeight={task.noWeight}
                current={checks?.vertex}
              />
            ))}
          </div>
          {withRoutes && (
            <p>
              Шляхи:{' '}
              {allRoutes(relief)
                .map((end) => routeLine(end, !task.setup.unit))
                .join('; ')}
              .
            </p>
          )}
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
