import clsx from 'clsx';
import type { ReactNode } from 'react';
import type { Row, Table } from '../../algorithm';
import { hasLongNames } from '../../networks/names';
import { formatWeight, type NoWeight } from '../../text/notation';
import { B, P } from '../../text/rich';
import { RichText } from '../RichText';
import styles from './styles.module.css';

export type Column = 'weight' | 'predecessor';

interface Props {
  readonly table: Table;
  readonly noWeight: NoWeight;
  readonly caption: ReactNode;
  readonly hideCaption?: boolean;
  /** The row of the vertex being checked, and the rows being compared. */
  readonly current?: string;
  readonly targets?: readonly string[];
  /** The table before this step: cells that the step wrote are set in bold. */
  readonly before?: Table;
  /** The book's table for the same step: cells that differ from it are marked. */
  readonly book?: Table;
  /** Replaces a cell's content, with a field for instance. */
  readonly cell?: (row: Row, column: Column) => ReactNode;
  readonly className?: string;
}

/** The book's table: B_i, *, P_i, B_k. */
export function ReliefTable(props: Props): ReactNode {
  const { table, noWeight, before, book } = props;
  const differs = (other: Table | undefined, at: number, column: keyof Row): true | undefined =>
    (other && other[at][column] !== table[at][column]) || undefined;
  const textOf = (row: Row, column: Column): ReactNode =>
    column === 'weight' ? formatWeight(row.weight, noWeight) : row.predecessor;

  return (
    <table
      className={clsx(
        styles.table,
        styles.relief,
        hasLongNames(table.map(({ vertex }) => vertex)) && styles.named,
        props.className,
      )}
    >
      <caption className={clsx(props.hideCaption && 'visually-hidden')}>{props.caption}</caption>
      <thead>
        <tr>
          <th scope="col" title="Вершина">
            <RichText text={[B('i')]} />
          </th>
          <th scope="col" title="Позначка «перевірена»">
            *
          </th>
          <th scope="col" title="Вага вершини">
            <RichText text={[P('i')]} />
          </th>
          <th scope="col" title="Вершина, від якої одержано вагу">
            <RichText text={[B('k')]} />
          </th>
        </tr>
      </thead>
      <tbody>
        {table.map((row, at) => (
          <tr
            key={row.vertex}
            aria-current={row.vertex === props.current || undefined}
            data-target={props.targets?.includes(row.vertex) || undefined}
          >
            <th scope="row">{row.vertex}</th>
            <td data-changed={differs(book, at, 'checked')}>{row.checked && '*'}</td>
            {(['weight', 'predecessor'] as const).map((column) => (
              <td
                key={column}
                data-written={differs(before, at, column)}
                data-changed={differs(book, at, column)}
                data-unreached={row.weight === null || undefined}
              >
                {(props.cell ?? textOf)(row, column)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
