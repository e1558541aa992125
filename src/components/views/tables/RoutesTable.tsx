import clsx from 'clsx';
import type { ReactNode } from 'react';
import { allRoutes, type Relief } from '../../../algorithm';
import { routeLine } from '../../../text/notation';
import styles from './styles.module.css';

interface Props {
  readonly relief: Relief;
  readonly caption: ReactNode;
  readonly hideCaption?: boolean;
  /** The book's run: routes that it does not have are marked. */
  readonly book?: Relief;
}

const linesOf = (relief: Relief): string[] =>
  allRoutes(relief).map((destination) => routeLine(destination, !relief.graph.unit));

/** Tables 2.11 and 2.19: a route a row. */
export function RoutesTable({ relief, caption, hideCaption, book }: Props): ReactNode {
  const printed = book && linesOf(book);
  return (
    <table className={clsx(styles.table, styles.routes)}>
      <caption className={clsx(hideCaption && 'visually-hidden')}>{caption}</caption>
      <tbody>
        {linesOf(relief).map((line, at) => (
          <tr key={at}>
            <td data-changed={(printed && !printed.includes(line)) || undefined}>{line}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
