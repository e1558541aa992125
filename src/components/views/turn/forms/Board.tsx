import clsx from 'clsx';
import { useMemo, useRef, type ComponentProps, type ReactNode } from 'react';
import { stretched } from '../../../../networks/network';
import { plainText } from '../../../../text/rich';
import { RichText } from '../../../ui/RichText';
import { GraphView, type GraphViewProps } from '../../GraphView';
import { terrainAt } from '../../Terrain/terrainAt';
import type { FormProps } from './formProps';
import styles from './styles.module.css';

interface Props {
  readonly form: FormProps;
  readonly graph: Partial<GraphViewProps>;
  readonly onVertex?: (vertex: string) => void;
  /** The picture and the table take both halves of a double tap. */
  readonly repeats?: boolean;
  readonly keys?: ReactNode;
  readonly children: ReactNode;
}

/** Enter on a toggle that has just been turned on submits the answer, and leaves the toggle on. */
function useEnterSubmits(): ComponentProps<'div'> {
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

/** The three areas that every form fills: the graph, the table or fields, and the keys. */
export function Board({ form, graph, onVertex, repeats, keys, children }: Props): ReactNode {
  const { setup, noWeight } = form.task;
  const { heights, water } = form.turn;
  const { flat, scrolls, legend, keepsQuestion, Picture = GraphView } = form.display;
  const { network = setup.network } = graph;
  const drawn = useMemo(
    () => (flat ? stretched(network, { x: 1, y: 0.73 }) : network),
    [flat, network],
  );
  const enterSubmits = useEnterSubmits();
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
        {...enterSubmits}
      >
        {keepsQuestion && (
          <p className={styles.question}>
            <RichText text={form.turn.prompt} />
          </p>
        )}
        {children}
      </div>
      <div className={styles.keys} data-part="keys" {...enterSubmits}>
        {keys}
      </div>
    </>
  );
}
