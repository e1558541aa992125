import clsx from 'clsx';
import { useMemo, type ComponentProps, type ReactNode } from 'react';
import type { Row } from '../../../../algorithm';
import type { Network } from '../../../../networks/network';
import { legendOf } from '../../../../practice/wording/tasks';
import { useMediaQuery } from '../../../ui/hooks/useMediaQuery';
import { GraphView, type GraphViewProps } from '../../GraphView';
import { ReliefTable } from '../../tables/ReliefTable';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

interface Props {
  readonly form: FormProps;
  readonly graph: Partial<GraphViewProps>;
  readonly onVertex?: (vertex: string) => void;
  readonly keys?: ReactNode;
  readonly children: ReactNode;
}

/** In a low window the graph gives up height, and not the size of its labels. */
function flattened(network: Network): Network {
  return { ...network, places: network.places.map((place) => ({ ...place, y: place.y * 0.73 })) };
}

/** The three places that every form fills: the graph, the work, and the keys. */
export function Board({ form, graph, onVertex, keys, children }: Props): ReactNode {
  const { id, setup } = form.task;
  const { network = setup.network } = graph;
  const isOwn = id.variant === null;
  const low = useMediaQuery(`(max-height: ${id.size > 8 ? 719 : 619}px)`) && !isOwn;
  const legend = legendOf(form.task);
  const drawn = useMemo(() => (low ? flattened(network) : network), [low, network]);
  return (
    <>
      {/* A tap on the picture leaves the focus in the field that it writes to. */}
      <div
        className={clsx(styles.picture, isOwn && styles.own)}
        tabIndex={isOwn ? 0 : undefined}
        onMouseDown={(event) => event.preventDefault()}
      >
        <GraphView
          compact
          unit={setup.unit}
          vertexProps={onVertex && ((vertex) => ({ onClick: () => onVertex(vertex) }))}
          {...graph}
          network={drawn}
          marks={form.revealed ?? graph.marks}
        />
        {legend && (
          <p className={styles.legend} tabIndex={0}>
            {legend}
          </p>
        )}
      </div>
      <div className={styles.work}>{children}</div>
      <div className={styles.keys}>{keys}</div>
    </>
  );
}

type TableProps = ComponentProps<typeof ReliefTable>;

export function BoardTable(props: TableProps): ReactNode {
  return <ReliefTable folded hideCaption {...props} />;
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
