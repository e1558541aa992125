import { useState, type ReactNode } from 'react';
import { formatCount } from '../../text/numbers';
import { IconButton, Row } from '../ui/controls';

interface Props {
  /** What is paged, in the plural: «Ребра». */
  readonly label: string;
  readonly count: number;
  readonly size: number;
  readonly page: number;
  readonly onPage: (page: number) => void;
}

/** One page of the items, and the buttons that turn it. If the list shrinks, its last page is shown. */
export function usePage<T>(
  label: string,
  items: readonly T[],
  size: number,
): [shown: T[], pager: ReactNode] {
  const [wanted, onPage] = useState(0);
  const count = items.length;
  const page = Math.max(0, Math.min(wanted, Math.ceil(count / size) - 1));
  const pager = <Pager {...{ label, count, size, page, onPage }} />;
  return [items.slice(page * size, (page + 1) * size), pager];
}

export function Pager({ label, count, size, page, onPage }: Props): ReactNode {
  if (count <= size) return null;
  const end = Math.min(count, (page + 1) * size);
  return (
    <Row data-repeats>
      <IconButton
        label={`${label}: попередні`}
        icon="M15 5l-7 7 7 7"
        disabled={page === 0}
        onClick={() => onPage(page - 1)}
      />
      <IconButton
        label={`${label}: наступні`}
        icon="M9 5l7 7-7 7"
        disabled={end === count}
        onClick={() => onPage(page + 1)}
      />
      <span role="status">
        {label} {formatCount(page * size + 1)}–{formatCount(end)} із {formatCount(count)}
      </span>
    </Row>
  );
}
