import type { ReactNode } from 'react';
import type { RosterRow } from '../../../classroom/roster';
import { Button, Row } from '../../ui/controls';
import type { Marking } from '../works';

interface Props {
  readonly work: RosterRow;
  readonly roster: readonly RosterRow[];
  readonly onMark: (works: readonly RosterRow[], change: Marking) => void;
}

/** What a teacher may decide about a work. Each decision can be taken back. */
export function WorkActions({ work, roster, onMark }: Props): ReactNode {
  const own = roster.filter(({ author }) => author === work.author);
  const others = roster.filter(
    ({ number, author, stands }) => number === work.number && author !== work.author && stands,
  );
  return (
    <Row>
      {others.map(({ author, name }) => (
        <Button
          key={author}
          onClick={() => onMark([work], { sameAs: [...(work.sameAs ?? []), name] })}
        >
          Це та сама людина, що й <bdi>{name}</bdi>
        </Button>
      ))}
      {own.some(({ sameAs = [] }) => sameAs.length > 0) && (
        <Button onClick={() => onMark(own, { sameAs: [] })}>Скасувати об’єднання</Button>
      )}
      <Button onClick={() => onMark([work], { removed: true })}>Вилучити роботу з таблиці</Button>
    </Row>
  );
}
