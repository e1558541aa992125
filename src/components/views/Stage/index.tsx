import clsx from 'clsx';
import {
  useEffect,
  useRef,
  type ComponentProps,
  type ComponentType,
  type MouseEvent,
  type PointerEvent,
  type ReactNode,
} from 'react';
import { flushSync } from 'react-dom';
import { hasSameRoads } from '../../../networks/network';
import type { Setup } from '../../../networks/setup';
import { afterPaint } from '../../ui/afterPaint';
import { backgroundFree } from '../../ui/background';
import { Boundary } from '../../ui/Boundary';
import { IconButton, TICK } from '../../ui/controls';
import { onDemand } from '../../ui/onDemand';
import { Pane } from '../../ui/Pane';
import { Lines } from '../../ui/RichText/Lines';
import type { Chart } from '../Flowchart/charts';
import { Legend } from '../GraphView/Legend';
import { terrainAt } from '../Terrain/terrainAt';
import { viewOfEdit } from './editing/viewOfEdit';
import { Head } from './Head';
import { Motion } from './motion/Motion';
import { ChartPanel, TablePanel, type Shown } from './Panels';
import { Picture as FittedPicture, type PictureProps } from './Picture';
import styles from './styles.module.css';
import type { Exploring } from './useExploring';
import { viewOfRoutes, withRoute, type View } from './view';

interface Props extends ComponentProps<'section'> {
  readonly view: View;
  readonly exploring: Exploring;
  /** The view is on this network, and not on the one that the reader can change. */
  readonly on?: Setup;
  /** The network that «Повернути приклад» brings back. */
  readonly example?: Setup;
  /** Stands after the caption. */
  readonly hint?: ReactNode;
  /** Whether the table is shown, or what to show instead. */
  readonly table?: boolean | ((shown: Shown) => ReactNode);
  /** A flowchart in a column of its own: this one, or Fig. 2.5 as the run takes it. */
  readonly chart?: Chart | 'run';
  readonly hasTerrain?: boolean;
  /** Draws the graph. The lab's can zoom. */
  readonly Picture?: ComponentType<PictureProps>;
}

const loadEditor = (): Promise<typeof import('./editing/Editor')> => import('./editing/Editor');
const Editor = onDemand(loadEditor);

/** One handler serves all the weights, so that a step redraws only those that it changes. */
const indexed = (index: number): object => ({ 'data-index': index });

function shownFor(view: View, { setup, edit, lit }: Exploring): View {
  const base = edit
    ? viewOfEdit(edit, setup, view.verdictOn?.(setup))
    : lit?.finished
      ? viewOfRoutes(setup)
      : view;
  return lit ? withRoute(base, lit.vertex) : base;
}

/**
 * Draws a view: graph, table, flowchart and words. Its children are the controls of whoever drives
 * it, and its class lays the parts out.
 */
export function Stage(props: Props): ReactNode {
  const { view: given, exploring, on, example, hint, table, chart, hasTerrain, ...rest } = props;
  const { Picture = FittedPicture, className, children, ...section } = rest;
  const stage = useRef<HTMLElement>(null);
  const { edit, lit } = exploring;
  const view = shownFor(given, exploring);
  const setup = (!edit && on) || exploring.setup;
  const { graph, frame } = view;
  const editable = setup === exploring.setup && !view.picture;
  const takesWeights = editable && !view.asks && !graph?.roadProps;
  const changed =
    example && hasSameRoads(setup.network, example.network)
      ? example.network.edges.flatMap(({ weight }, at) =>
          setup.network.edges[at].weight === weight ? [] : [at],
        )
      : undefined;
  const isAlone = !(table && view.table);
  const level = frame && frame.visit.block !== 1 ? frame.visit.current.weight : 0;

  // The editor's code is fetched after more urgent downloads. If that fails, opening it tries again.
  useEffect(() => {
    const prefetch = (): Promise<unknown> => backgroundFree().then(loadEditor);
    return afterPaint(() => void prefetch().catch(() => undefined));
  }, []);

  function edgeAt({ target }: MouseEvent): number | undefined {
    const index = (target as Element).closest<SVGElement>('[data-index]')?.dataset.index;
    return index === undefined ? undefined : Number(index);
  }

  function onPointerDown(event: PointerEvent): void {
    const edge = edgeAt(event);
    if (edge === undefined || event.pointerType !== 'mouse' || event.button !== 0) return;
    // Otherwise dragging the weight would also pan the lab's picture.
    event.preventDefault();
    exploring.openWeight(edge, event.clientX);
  }

  function onClick(event: MouseEvent): void {
    const edge = edgeAt(event);
    const vertex = (event.target as Element).closest<SVGElement>('[data-vertex]')?.dataset.vertex;
    if (edge !== undefined && edge !== edit?.edge) exploring.openWeight(edge);
    else if (vertex !== undefined && view.routes) exploring.light(vertex, lit?.finished ?? false);
  }

  function close(): void {
    flushSync(exploring.close);
    stage.current?.querySelector<HTMLElement>('[data-next]')?.focus({ preventScroll: true });
  }

  const editor = edit?.edge !== undefined && !setup.unit && (
    <Editor {...{ exploring, edit, example }} edge={edit.edge} onClose={close} />
  );
  return (
    <section
      ref={stage}
      aria-label="Програвач алгоритму"
      className={clsx(styles.stage, className)}
      data-exploring={editor ? 'weight' : edit ? 'switch' : lit && 'route'}
      {...section}
    >
      <Head view={view} exploring={editable ? exploring : undefined} {...{ example, hint }} />
      <div
        className={styles.picture}
        data-part="picture"
        data-alone={isAlone || undefined}
        data-routes={view.routes && ''}
        {...{ onPointerDown, onClick }}
      >
        {view.picture ?? (
          <Picture
            // A new key makes it measure its changed room before it is painted.
            key={String(isAlone)}
            network={setup.network}
            places={setup.network.places}
            unit={setup.unit}
            changed={changed}
            roadProps={takesWeights ? indexed : undefined}
            terrain={hasTerrain ? terrainAt(setup, level) : undefined}
            motion={(drawing) => (
              <Motion
                {...{ drawing, setup, frame }}
                sums={graph?.marks?.sums}
                edited={!!edit}
                routed={!!graph?.table}
              />
            )}
            {...graph}
            marks={{ centres: [setup.source], ...graph?.marks }}
          />
        )}
      </div>
      {typeof table === 'function' && table({ setup, view })}
      {table === true && typeof view.table === 'object' && (
        <div data-part="table">
          <TablePanel {...{ setup, view }} />
        </div>
      )}
      {chart && (
        <div className={styles.chart} data-part="chart">
          <ChartPanel {...{ setup, view }} chart={chart === 'run' ? undefined : chart} />
        </div>
      )}
      <div data-part="legend">{view.legend && <Legend texts={view.legend} />}</div>
      <div data-part="telling">
        {editor && <Boundary>{editor}</Boundary>}
        <div className={styles.words} data-part="words">
          <Pane className={styles.room} follows={frame} role="status">
            {/* The key gives each step new paragraphs, so that the browser counts no layout shift. */}
            {view.words && <Lines key={frame?.visit.step} lines={view.words} />}
          </Pane>
          {(edit ?? lit) && !editor && <IconButton label="Готово" icon={TICK} onClick={close} />}
        </div>
      </div>
      {children}
    </section>
  );
}
