import type { ReactNode } from 'react';
import type { FinishedTurn } from '../../../practice/story';
import { predecessorField, weightField, withStar } from '../../../practice/turns/fields';
import { WORKED } from '../../../practice/wording/tasks';
import type { NoWeight } from '../../../text/notation';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../tables/ReliefTable';
import styles from './styles.module.css';

interface Props {
  readonly finished: FinishedTurn;
  readonly noWeight: NoWeight;
  /** What happened on the way to the answer. */
  readonly children?: ReactNode;
}

/** A turn's worked answer, with the table that the student wrote. */
export function TurnReview({ finished, noWeight, children }: Props): ReactNode {
  const { turn, answer, findings } = finished;
  const recovered = findings.length === 0 && turn.recovers?.(answer);
  return (
    <div className={styles.reviewed}>
      <h3>{turn.title}</h3>
      {children}
      <p>
        <RichText text={recovered ? WORKED.recovery : turn.worked} />
      </p>
      {turn.form === 'table' && turn.table && (
        <ReliefTable
          caption="Записана таблиця"
          table={withStar(turn.table, turn.marks.current)}
          noWeight={noWeight}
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
