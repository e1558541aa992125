import type { ReactNode } from 'react';
import type { RosterRow } from '../../../classroom/roster';
import { Button, Row } from '../../ui/controls';
import type { Marking } from '../works';

interface Props {
  readonly work: RosterRow;
  readonly roster: readonly RosterRow[];
  readonly onMark: (codes: readonly string[], change: Marking) => void;
}

/** What a teacher may decide about a work. Each decision can be taken back. */
export function WorkActions({ work, roster, onMark }: Props): ReactNode {
  const others = roster.filter(
    ({ number, author, stands }) => number === work.number && author !== work.author && stands,
  );
  return (
    <Row>
      {others.map(({ author, name }) => (
        <Button
          key={author}
          onClick={() => onMark([work.code], { sameAs: [...(work.sameAs ?? []), name] })}
        >
          Це та сама людина, що й <bdi>{name}</bdi>
        </Button>
      ))}
      {work.merged.length > 0 && (
        <Button onClick={() => onMark(work.merged, { sameAs: [] })}>Скасувати об’єднання</Button>
      )}
      <Button onClick={() => onMark([work.code], { removed: true })}>
        Вилучити роботу з таблиці
      </Button>
    </Row>
  );
}
