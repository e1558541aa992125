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
  /**
   * Makes each row a button, which also says that its route has an equal. Otherwise the table keeps
   * the book's form, and a note says that.
   */
  readonly onRoute?: (vertex: string) => void;
  /** The vertex whose route is lit. */
  readonly lit?: string;
}

const linesOf = (relief: Relief): string[] =>
  allRoutes(relief).map((destination) => routeLine(destination, !relief.graph.unit));

/** Tables 2.11 and 2.19: a route a row. */
export function RoutesTable({ relief, caption, book, onRoute, lit }: Props): ReactNode {
  const printed = book && linesOf(book);
  const lines = linesOf(relief);
  const countTo = countRoutes(relief);
  const note = !onRoute && equalsNote(relief);
  return (
    <>
      <table className={clsx(styles.table, styles.routes)}>
        <caption className={clsx(onRoute && 'visually-hidden')}>{caption}</caption>
        <tbody>
          {allRoutes(relief).map(({ vertex }, at) => (
            <tr key={vertex} data-lit={vertex === lit || undefined}>
              <td data-changed={(printed && !printed.includes(lines[at])) || undefined}>
                {onRoute ? (
                  <button
                    type="button"
                    aria-pressed={vertex === lit}
                    onClick={() => onRoute(vertex)}
                  >
                    {lines[at]}
                    <small className={styles.figures}> {equalsMark(countTo(vertex))}</small>
                  </button>
                ) : (
                  lines[at]
                )}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {note && <Hint>{note}</Hint>}
    </>
  );
}
