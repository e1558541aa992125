import clsx from 'clsx';
import { useMemo, useRef, type ComponentProps, type ReactNode } from 'react';
import type { Row, Table } from '../../../../algorithm';
import { stretched } from '../../../../networks/network';
import { weightField } from '../../../../practice/asking/fields';
import { formatWeight } from '../../../../text/notation';
import { plainText } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import { GraphView, type GraphViewProps } from '../../GraphView';
import { ReliefTable } from '../../tables/ReliefTable';
import { terrainAt } from '../../Terrain/terrainAt';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

interface Props {
  readonly form: FormProps;
  readonly graph: Partial<GraphViewProps>;
  readonly onVertex?: (vertex: string) => void;
  /** The picture and the work take both halves of a double tap. */
  readonly repeats?: boolean;
  readonly keys?: ReactNode;
  readonly children: ReactNode;
}

/** Enter on a star or a vertex that has just been marked answers. It does not take the mark away. */
function useEnterAfterMark(): ComponentProps<'div'> {
  const pressed = useRef<Element | null>(null);
  return {
    onClick: ({ target }) => (pressed.current = (target as Element).closest('button')),
    onBlur: () => (pressed.current = null),
    onKeyDown(event) {
      if (event.key !== 'Enter' || !pressed.current?.matches(':focus[aria-pressed=true]')) return;
      event.preventDefault();
      pressed.current.closest('form')?.requestSubmit();
    },
  };
}

/** The three places that every form fills: the graph, the work, and the keys. */
export function Board({ form, graph, onVertex, repeats, keys, children }: Props): ReactNode {
  const { setup, noWeight } = form.task;
  const { heights, water } = form.turn;
  const { flat, scrolls, legend, keepsQuestion, Picture = GraphView } = form.display;
  const { network = setup.network } = graph;
  const drawn = useMemo(
    () => (flat ? stretched(network, { x: 1, y: 0.73 }) : network),
    [flat, network],
  );
  const enterAfterMark = useEnterAfterMark();
  const terrain = water === undefined ? undefined : terrainAt(setup, water);
  return (
    <>
      {/* A tap on the picture leaves the focus in the field that it writes to. */}
      <div
        className={clsx(styles.picture, scrolls && styles.own)}
        data-part="picture"
        data-repeats={repeats || undefined}
        tabIndex={scrolls ? 0 : undefined}
        onMouseDown={(event) => event.preventDefault()}
      >
        <Picture
          compact={!heights}
          noWeight={plainText(form.turn.prompt).includes(noWeight) ? noWeight : undefined}
          terrain={terrain}
          unit={setup.unit}
          vertexProps={onVertex && ((vertex) => ({ onClick: () => onVertex(vertex) }))}
          {...graph}
          table={heights ?? graph.table}
          network={drawn}
          marks={{ centres: [setup.source], ...(form.revealed ?? graph.marks) }}
        />
        {legend && (
          <p className={styles.legend} tabIndex={0}>
            {legend}
          </p>
        )}
      </div>
      <div
        className={styles.work}
        data-part="work"
        data-repeats={repeats || undefined}
        {...enterAfterMark}
      >
        {keepsQuestion && (
          <p className={styles.question}>
            <RichText text={form.turn.prompt} />
          </p>
        )}
        {children}
      </div>
      <div className={styles.keys} data-part="keys" {...enterAfterMark}>
        {keys}
      </div>
    </>
  );
}

interface TableProps extends Omit<ComponentProps<typeof ReliefTable>, 'noWeight'> {
  readonly form: FormProps;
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

export function BoardTable({ form, ...table }: TableProps): ReactNode {
  const className = clsx(table.className, roomFor(form, table.table));
  return (
    <ReliefTable
      folded
      hideCaption
      noWeight={form.task.noWeight}
      {...table}
      className={className}
    />
  );
}

interface RowsProps extends TableProps {
  readonly onRow: (vertex: string) => void;
  /** Given where a row stays chosen. */
  readonly chosen?: readonly string[];
  readonly faulty?: readonly string[];
  /** Rows that cannot be changed. */
  readonly fixed?: readonly string[];
}

/** A table whose rows are its controls. A press of the heading's button reaches the row too. */
export function RowButtons({ onRow, chosen, faulty, fixed, ...rest }: RowsProps): ReactNode {
  const heading = ({ vertex }: Row): ReactNode => (
    <button
      type="button"
      aria-label={`Вершина ${vertex}`}
      aria-pressed={chosen?.includes(vertex)}
      aria-disabled={fixed?.includes(vertex)}
    >
      {vertex}
    </button>
  );
  return (
    <BoardTable
      className={styles.rowButtons}
      heading={heading}
      rowProps={({ vertex }) => ({
        className: faulty?.includes(vertex)
          ? styles.faulty
          : chosen?.includes(vertex)
            ? styles.chosen
            : undefined,
        onClick: () => onRow(vertex),
      })}
      {...rest}
    />
  );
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
