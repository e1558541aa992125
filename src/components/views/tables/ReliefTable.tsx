import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import type { Row, Table } from '../../../algorithm';
import { hasLongNames } from '../../../networks/names';
import { formatWeight, type NoWeight } from '../../../text/notation';
import { B, P } from '../../../text/rich';
import { RichText } from '../../ui/RichText';
import styles from './styles.module.css';

const COLUMNS = ['weight', 'predecessor'] as const;
export type Column = (typeof COLUMNS)[number];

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

const HEAD = (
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
);

/** The names of the fields in which two rows differ. A string, so that `memo` can compare it. */
function differences(row: Row, other = row): string {
  return (['checked', ...COLUMNS] as const).filter((field) => row[field] !== other[field]).join();
}

/** The book's table: B_i, *, P_i, B_k. */
export function ReliefTable({ table, noWeight, before, book, cell, ...props }: Props): ReactNode {
  const named = hasLongNames(table.map(({ vertex }) => vertex));
  return (
    <table className={clsx(styles.table, styles.relief, named && styles.named, props.className)}>
      <caption className={clsx(props.hideCaption && 'visually-hidden')}>{props.caption}</caption>
      {HEAD}
      <tbody>
        {table.map((row, at) => (
          <ReliefRow
            key={row.vertex}
            {...row}
            noWeight={noWeight}
            current={row.vertex === props.current}
            target={props.targets?.includes(row.vertex) ?? false}
            written={differences(row, before?.[at])}
            changed={differences(row, book?.[at])}
            cell={cell}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps extends Row, Pick<Props, 'noWeight' | 'cell'> {
  readonly current: boolean;
  readonly target: boolean;
  readonly written: string;
  readonly changed: string;
}

const ReliefRow = memo(function ReliefRow({
  noWeight,
  cell,
  current,
  target,
  written,
  changed,
  ...row
}: RowProps): ReactNode {
  const texts = { weight: formatWeight(row.weight, noWeight), predecessor: row.predecessor };
  return (
    <tr aria-current={current || undefined} data-target={target || undefined}>
      <th scope="row">{row.vertex}</th>
      <td data-changed={changed.includes('checked') || undefined}>{row.checked && '*'}</td>
      {COLUMNS.map((column) => (
        <td
          key={column}
          data-written={written.includes(column) || undefined}
          data-changed={changed.includes(column) || undefined}
          data-unreached={row.weight === null || undefined}
        >
          {cell ? cell(row, column) : texts[column]}
        </td>
      ))}
    </tr>
  );
});
