import type { ReactNode } from 'react';
import type { RosterRow } from '../../../classroom/roster';
import { Button, Row } from '../../ui/controls';
import type { Decision } from '../works';

interface Props {
  readonly work: RosterRow;
  readonly roster: readonly RosterRow[];
  readonly onDecide: (codes: readonly string[], decision: Decision) => void;
}

/** What a teacher may decide about a work. Each decision can be taken back. */
export function WorkActions({ work, roster, onDecide }: Props): ReactNode {
  const others = roster.filter(
    ({ number, author, stands }) => number === work.number && author !== work.author && stands,
  );
  return (
    <Row>
      {others.map(({ author, name }) => (
        <Button
          key={author}
          onClick={() => onDecide([work.code], { sameAs: [...(work.sameAs ?? []), name] })}
        >
          Це та сама людина, що й <bdi>{name}</bdi>
        </Button>
      ))}
      {work.merged.length > 0 && (
        <Button onClick={() => onDecide(work.merged, { sameAs: [] })}>Скасувати об’єднання</Button>
      )}
      <Button onClick={() => onDecide([work.code], { removed: true })}>
        Вилучити роботу з таблиці
      </Button>
    </Row>
  );
}
