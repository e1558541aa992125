import type { ReactNode } from 'react';
import type { FinishedTurn } from '../../../practice/attempts/story';
import { tableIn } from '../../../practice/asking/forms';
import type { NoWeight } from '../../../text/notation';
import { rich } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import { ReliefTable } from '../tables/ReliefTable';
import styles from './styles.module.css';

interface Props {
  readonly finished: FinishedTurn;
  readonly noWeight: NoWeight;
  /** What happened on the way to the answer. */
  readonly children?: ReactNode;
}

const RECOVERY = rich`Із вашої попередньої таблиці ця відповідь не випливає, але без давнішої помилки вона була б саме такою. Тож нової помилки тут немає.`;

/** A turn's worked answer, with the table that the student wrote. */
export function TurnReview({ finished, noWeight, children }: Props): ReactNode {
  const { turn, answer, mistakes } = finished;
  const recovered = mistakes.length === 0 && turn.recovers?.(answer);
  return (
    <div className={styles.reviewed}>
      <h3>{turn.title}</h3>
      {children}
      <p>
        <RichText text={recovered ? RECOVERY : turn.worked} />
      </p>
      {turn.form === 'table' && turn.table && (
        <ReliefTable
          caption="Записана таблиця"
          table={tableIn(turn, answer)}
          noWeight={noWeight}
          current={turn.marks.current}
          targets={mistakes.flatMap(({ row }) => row ?? [])}
        />
      )}
    </div>
  );
}
