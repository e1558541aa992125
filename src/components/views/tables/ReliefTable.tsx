import clsx from 'clsx';
import { memo, type ComponentProps, type CSSProperties, type ReactNode } from 'react';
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
  /** The row of the vertex being checked, and the rows being compared. Without it they are goals. */
  readonly current?: string;
  readonly targets?: readonly string[];
  /** The rows of a lit route. */
  readonly route?: readonly string[];
  /** The rows that the words are about. The others are dimmed. */
  readonly focus?: readonly string[];
  /** The table before this step: cells that the step wrote are marked. */
  readonly before?: Table;
  /** Replaces a cell's content, with a field for instance. */
  readonly cell?: (row: Row, column: Column) => ReactNode;
  readonly star?: (row: Row) => ReactNode;
  /** Replaces a row's heading, and gives the row its handlers. */
  readonly heading?: (row: Row) => ReactNode;
  readonly rowProps?: (row: Row) => ComponentProps<'tr'>;
  /** Fills the height that it is given, in two halves side by side where that is little. */
  readonly folded?: boolean;
  /** Captions the columns and draws B_k as a vertex, as a folded table does. Paper keeps the book's form. */
  readonly explained?: boolean;
  readonly className?: string;
}

const HEADINGS = [
  ['Вершина', [B('i')]],
  ['Позначка «перевірена»', ['*']],
  ['Вага вершини', [P('i')], 'вага'],
  ['Вершина, від якої одержано вагу', [B('k')], 'звідки'],
] as const;

/** Roles are spelt out here and below, since Safari drops them from a table laid out as a grid. */
const headOf = (explained: boolean): ReactNode =>
  HEADINGS.map(([title, text, word]) => (
    <th key={title} role="columnheader" scope="col" title={title}>
      <RichText text={text} />
      {explained && word && <small className="screen-only">{word}</small>}
    </th>
  ));
const HEADS = { book: headOf(false), explained: headOf(true) };

/** The names of the fields in which two rows differ. A string, so that `memo` can compare it. */
function differences(row: Row, other = row): string {
  return (['checked', ...COLUMNS] as const).filter((field) => row[field] !== other[field]).join();
}

/** The book's table: B_i, *, P_i, B_k. */
export function ReliefTable({ table, noWeight, before, cell, ...props }: Props): ReactNode {
  const named = hasLongNames(table.map(({ vertex }) => vertex));
  const { folded, explained = folded } = props;
  const { current, targets = [], route = [] } = props;
  const [compared, lit]: (readonly string[])[] =
    current === undefined ? [[], [...route, ...targets]] : [targets, route];
  const head = explained ? HEADS.explained : HEADS.book;
  const rows = { '--rows': table.length, '--half': Math.ceil(table.length / 2) };
  return (
    <table
      // With the role spelt out, a link in the caption would count as a stray child.
      role={folded ? 'table' : undefined}
      className={clsx(
        styles.table,
        styles.relief,
        named && styles.named,
        folded && styles.folded,
        explained && styles.explained,
        props.className,
      )}
      data-folded={folded || undefined}
      style={folded ? (rows as CSSProperties) : undefined}
    >
      <caption className={clsx(props.hideCaption && 'visually-hidden')}>{props.caption}</caption>
      <thead>
        <tr role="row">{head}</tr>
        {folded && <tr aria-hidden>{head}</tr>}
      </thead>
      <tbody>
        {table.map((row, at) => (
          <ReliefRow
            key={row.vertex}
            {...row}
            noWeight={noWeight}
            current={row.vertex === current}
            target={compared.includes(row.vertex)}
            lit={lit.includes(row.vertex)}
            dim={props.focus?.includes(row.vertex) === false}
            written={differences(row, before?.[at])}
            cell={cell}
            star={props.star}
            heading={props.heading}
            rowProps={props.rowProps}
          />
        ))}
      </tbody>
    </table>
  );
}

interface RowProps extends Row, Pick<Props, 'noWeight' | 'cell' | 'star' | 'heading' | 'rowProps'> {
  readonly current: boolean;
  readonly target: boolean;
  readonly lit: boolean;
  readonly dim: boolean;
  readonly written: string;
}

const ReliefRow = memo(function ReliefRow({
  noWeight,
  cell,
  star,
  heading,
  rowProps,
  current,
  target,
  lit,
  dim,
  written,
  ...row
}: RowProps): ReactNode {
  const texts = {
    weight: formatWeight(row.weight, noWeight),
    predecessor: row.predecessor !== null && <span className={styles.from}>{row.predecessor}</span>,
  };
  return (
    <tr
      role="row"
      aria-current={current || undefined}
      data-target={target || undefined}
      data-lit={lit || undefined}
      data-dim={dim || undefined}
      {...rowProps?.(row)}
    >
      <th role="rowheader" scope="row">
        {heading ? heading(row) : row.vertex}
      </th>
      <td role="cell" data-written={written.includes('checked') || undefined}>
        {star ? star(row) : row.checked && '*'}
      </td>
      {COLUMNS.map((column) => (
        <td
          key={column}
          role="cell"
          data-written={written.includes(column) || undefined}
          data-unreached={row.weight === null || undefined}
        >
          {cell ? cell(row, column) : texts[column]}
        </td>
      ))}
    </tr>
  );
});
