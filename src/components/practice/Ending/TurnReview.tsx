import type { ReactNode } from 'react';
import type { FinishedTurn } from '../../../practice/story';
import { predecessorField, weightField } from '../../../practice/turns/fields';
import { WORKED } from '../../../practice/wording/tasks';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../../views/tables/ReliefTable';
import styles from './styles.module.css';

/** A turn's worked answer, with the table that the student wrote. */
export function TurnReview({ finished }: { readonly finished: FinishedTurn }): ReactNode {
  const { turn, answer, findings } = finished;
  const recovered = findings.length === 0 && turn.recovers?.(answer);
  return (
    <div className={styles.reviewed}>
      <h3>{turn.title}</h3>
      <p>
        <RichText text={recovered ? WORKED.recovery : turn.worked} />
      </p>
      {turn.form === 'table' && turn.table && (
        <ReliefTable
          caption="Ваша таблиця"
          table={turn.table}
          noWeight="999"
          current={turn.marks.current}
          targets={findings.flatMap((each) => (each.about === 'row' ? [each.given.vertex] : []))}
          cell={({ vertex }, column) =>
            answer[(column === 'weight' ? weightField : predecessorField)(vertex)]
          }
        />
      )}
    </div>
  );
}
