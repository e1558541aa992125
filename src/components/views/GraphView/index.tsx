import clsx from 'clsx';
import { useMemo, type ReactNode, type SVGProps } from 'react';
import type { Table } from '../../../algorithm';
import { drawNetwork, type Drawing, type DrawnRoad } from '../../../networks/picture/drawing';
import { viewBoxOf } from '../../../networks/picture/geometry';
import type { Marks } from '../../../networks/picture/marks';
import type { Network } from '../../../networks/network';
import { formatWeight, type NoWeight } from '../../../text/notation';
import { describeNetwork } from './describe';
import { Motion } from './Motion';
import { RoadLine, RoadWeight } from './Road';
import { roadState, vertexMark, vertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

export interface GraphViewProps {
  readonly network: Network;
  /** Draws every weight as 1. */
  readonly unit?: boolean;
  /** Without it the picture shows the bare network. */
  readonly table?: Table;
  readonly noWeight?: NoWeight;
  /** Leaves the vertices' weights to a table beside the picture, and keeps no room for them. */
  readonly compact?: boolean;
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
  /** What lies under the graph, what travels its roads, and what stands over it. */
  readonly ground?: (drawing: Drawing) => ReactNode;
  readonly traffic?: ReactNode;
  readonly overlay?: (drawing: Drawing) => ReactNode;
}

export function GraphView(props: GraphViewProps): ReactNode {
  const { network, unit = false, table, noWeight = '999', marks = {}, svgProps, compact } = props;
  const drawing = useMemo(
    () => props.drawing ?? drawNetwork(network, compact ? 0 : undefined),
    [props.drawing, network, compact],
  );
  const rows = new Map(table?.map((row) => [row.vertex, row]));
  const states = network.edges.map((edge) => roadState(edge, rows, marks, props.finished ?? false));
  const motion = table && { drawing, table, marks, noWeight };
  // Only the start has a weight that came from no other vertex.
  const start = table?.find((row) => row.weight === 0 && row.predecessor === null)?.vertex;
  const { centres = [start] } = marks;
  const description = useMemo(() => describeNetwork(network, unit), [network, unit]);

  return (
    <svg
      role="img"
      aria-label={description}
      viewBox={viewBoxOf(drawing.bounds)}
      className={clsx(styles.graph, props.ground && styles.grounded)}
      {...svgProps}
    >
      <g transform={drawing.magnification ? `scale(${drawing.magnification})` : undefined}>
        {props.ground?.(drawing)}
        {drawing.roads.map((road, index) => (
          <RoadLine key={index} road={road} state={states[index]} />
        ))}
        {motion && <Motion layer="roads" {...motion} />}
        {drawing.roads.map(
          (road, index) =>
            !road.hidden && (
              <RoadWeight
                key={index}
                road={road}
                unit={unit}
                state={states[index]}
                chosen={props.chosen?.includes(index)}
                changed={props.changed?.includes(index)}
                propsOf={props.roadProps}
              />
            ),
        )}
        {props.traffic}
        {drawing.vertices.map((vertex) => {
          const row = rows.get(vertex.name);
          return (
            <Vertex
              key={vertex.name}
              vertex={vertex}
              drawing={drawing}
              state={vertexState(row, marks)}
              weight={
                row && !compact && !vertex.hides ? formatWeight(row.weight, noWeight) : undefined
              }
              mark={vertexMark(vertex.name, marks)}
              centre={centres.includes(vertex.name)}
              picked={marks.picked?.includes(vertex.name)}
              propsOf={props.vertexProps}
            />
          );
        })}
        {motion && <Motion layer="labels" {...motion} />}
        {props.overlay?.(drawing)}
      </g>
    </svg>
  );
}
