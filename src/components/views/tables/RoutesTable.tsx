import clsx from 'clsx';
import type { ReactNode } from 'react';
import { allRoutes, countRoutes, type Relief } from '../../../algorithm';
import { equalsMark, equalsNote } from '../../../text/equalRoutesText';
import { routeLine } from '../../../text/notation';
import { Hint } from '../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly relief: Relief;
  readonly caption: ReactNode;
  /** The book's run: routes that it does not have are marked. */
  readonly book?: Relief;
  /** Says in its row that a route has an equal. Otherwise the table keeps the book's form, and a note says it. */
  readonly marked?: boolean;
}

const linesOf = (relief: Relief): string[] =>
  allRoutes(relief).map((destination) => routeLine(destination, !relief.graph.unit));

/** Tables 2.11 and 2.19: a route a row. */
export function RoutesTable({ relief, caption, book, marked }: Props): ReactNode {
  const printed = book && linesOf(book);
  const countTo = countRoutes(relief);
  const marks = allRoutes(relief).map(({ vertex }) => marked && equalsMark(countTo(vertex)));
  const note = !marked && equalsNote(relief);
  return (
    <>
      <table className={clsx(styles.table, styles.routes)}>
        <caption>{caption}</caption>
        <tbody>
          {linesOf(relief).map((line, at) => (
            <tr key={at}>
              <td data-changed={(printed && !printed.includes(line)) || undefined}>
                {line}
                {marks[at] && <small className={styles.figures}> {marks[at]}</small>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {note && <Hint>{note}</Hint>}
    </>
  );
}
