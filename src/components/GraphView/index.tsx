import clsx from 'clsx';
import { useMemo, type CSSProperties, type ReactNode, type SVGProps } from 'react';
import type { Table } from '../../algorithm';
import { drawNetwork, type Drawing, type DrawnRoad } from '../../networks/drawing';
import { rectOf, viewBoxOf } from '../../networks/geometry';
import type { Marks } from '../../networks/marks';
import type { Network } from '../../networks/network';
import { formatWeight, type NoWeight } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { describeNetwork } from './describe';
import { roadStates, vertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

export interface GraphViewProps {
  readonly network: Network;
  /** Draws every weight as 1. */
  readonly unit?: boolean;
  /** Without it the picture shows the bare network. */
  readonly table?: Table;
  readonly noWeight?: NoWeight;
  /** The run is over, so the edges to unchecked vertices are final too. */
  readonly finished?: boolean;
  readonly marks?: Marks;
  /** Edges whose weights we chose, and edges that the reader changed, by index. */
  readonly chosen?: readonly number[];
  readonly changed?: readonly number[];
  /** Handlers and attributes for a vertex, and for an edge's weight. */
  readonly vertexProps?: (name: string) => SVGProps<SVGGElement>;
  readonly roadProps?: (road: DrawnRoad) => SVGProps<SVGGElement>;
  readonly svgProps?: SVGProps<SVGSVGElement>;
  readonly drawing?: Drawing;
}

export function GraphView(props: GraphViewProps): ReactNode {
  const { network, unit = false, table, noWeight = '999', marks = {}, svgProps } = props;
  const drawing = useMemo(() => props.drawing ?? drawNetwork(network), [props.drawing, network]);
  const rows = new Map(table?.map((row) => [row.vertex, row]));
  const stateOf = roadStates(table, marks, props.finished ?? false);

  return (
    <svg
      role="img"
      aria-label={describeNetwork(network, unit)}
      viewBox={viewBoxOf(drawing.bounds)}
      {...svgProps}
      className={clsx(styles.graph, svgProps?.className)}
    >
      {drawing.roads.map(({ index, edge, line, arrow }) => (
        <g key={index} className={styles.road} data-state={stateOf(edge)}>
          <path d={line} />
          {arrow && <path d={arrow} className={styles.arrow} />}
        </g>
      ))}
      {drawing.roads.map((road) => {
        const { index, edge, label } = road;
        const handlers = props.roadProps?.(road);
        return (
          <g
            key={index}
            className={clsx(styles.weight, handlers && styles.live)}
            data-edge={`${edge.from}–${edge.to}`}
            data-state={stateOf(edge)}
            data-chosen={props.chosen?.includes(index) || undefined}
            data-changed={props.changed?.includes(index) || undefined}
            {...handlers}
          >
            {handlers && (
              <rect
                className={styles.reach}
                {...rectOf({ ...label, width: label.width + 20, height: 44 })}
              />
            )}
            <rect className={styles.chip} rx="6" {...rectOf(label)} />
            <text x={label.x} y={label.y}>
              {formatNumber(unit ? 1 : edge.weight)}
            </text>
          </g>
        );
      })}
      {drawing.vertices.map((vertex) => {
        const row = rows.get(vertex.name);
        return (
          <Vertex
            key={vertex.name}
            vertex={vertex}
            drawing={drawing}
            state={vertexState(row)}
            weight={row && formatWeight(row.weight, noWeight)}
            marks={marks}
            handlers={props.vertexProps?.(vertex.name)}
          />
        );
      })}
      <Parcels drawing={drawing} marks={marks} />
    </svg>
  );
}

/** Each computed weight travels from the checked vertex to the neighbour it is offered to. */
function Parcels({
  drawing,
  marks,
}: {
  readonly drawing: Drawing;
  readonly marks: Marks;
}): ReactNode {
  const { current, targets = [], offered = [] } = marks;
  const from = drawing.vertices.find(({ name }) => name === current);
  return offered.map((weight, at) => {
    const to = drawing.vertices.find(({ name }) => name === targets[at]);
    if (!from || !to) return null;
    const text = formatNumber(weight);
    const way = {
      '--from': `translate(${from.x}px, ${from.y}px)`,
      '--to': `translate(${to.x}px, ${to.y}px)`,
    };
    return (
      <g
        key={JSON.stringify([from.name, to.name])}
        className={styles.parcel}
        style={way as CSSProperties}
        aria-hidden
      >
        <rect rx="10" {...rectOf({ x: 0, y: 0, width: text.length * 8 + 14, height: 20 })} />
        <text>{text}</text>
      </g>
    );
  });
}
