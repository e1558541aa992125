import clsx from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import type { Row, Table } from '../../../../algorithm';
import { weightField } from '../../../../practice/asking/fields';
import { formatWeight } from '../../../../text/notation';
import { ReliefTable } from '../../tables/ReliefTable';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

interface TableProps extends Omit<ComponentProps<typeof ReliefTable>, 'noWeight'> {
  readonly form: FormProps;
  /** A tap anywhere in a row. */
  readonly onRow?: (vertex: string) => void;
  readonly chosen?: readonly string[];
  readonly faulty?: readonly string[];
}

/** The most characters that a folded table's cell holds: as it is, and when widened. */
const CELL = { usual: 4, wide: 8 };

/** The classes that make room for the longest weight, given or typed. */
function roomFor({ task, answer }: FormProps, table: Table): string {
  const lengths = table.flatMap(({ vertex, weight }) => [
    formatWeight(weight, task.noWeight).length,
    (answer[weightField(vertex)] ?? '').length,
  ]);
  const longest = Math.max(...lengths);
  return clsx(longest > CELL.usual && styles.wide, longest > CELL.wide && styles.onePiece);
}

export function BoardTable({ form, onRow, chosen, faulty, ...table }: TableProps): ReactNode {
  const classOf = (vertex: string): string | undefined =>
    faulty?.includes(vertex) ? styles.faulty : chosen?.includes(vertex) ? styles.chosen : undefined;
  return (
    <ReliefTable
      folded
      hideCaption
      noWeight={form.task.noWeight}
      rowProps={
        onRow && (({ vertex }) => ({ className: classOf(vertex), onClick: () => onRow(vertex) }))
      }
      {...table}
      className={clsx(table.className, onRow && styles.rowButtons, roomFor(form, table.table))}
    />
  );
}

interface RowsProps extends TableProps {
  /** Rows that cannot be changed. */
  readonly fixed?: readonly string[];
}

/** A table with a button in each row, for a keyboard. Its click bubbles up to the row. */
export function RowButtons({ fixed, ...table }: RowsProps): ReactNode {
  const heading = ({ vertex }: Row): ReactNode => (
    <button
      type="button"
      aria-label={`Вершина ${vertex}`}
      aria-pressed={table.chosen?.includes(vertex)}
      aria-disabled={fixed?.includes(vertex)}
    >
      {vertex}
    </button>
  );
  return <BoardTable heading={heading} {...table} />;
}

/** What a cell held before this step. */
export function Was({ text }: { readonly text: string }): ReactNode {
  return (
    text !== '' && (
      <del className={styles.was}>
        <span className="visually-hidden">було </span>
        {text}
      </del>
    )
  );
}
