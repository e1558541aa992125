import clsx from 'clsx';
import { useMemo, type ReactNode, type SVGProps } from 'react';
import type { Table } from '../../../algorithm';
import { drawNetwork, type Drawing } from '../../../networks/picture/drawing';
import { overlap, rectOf, viewBoxOf } from '../../../networks/picture/geometry';
import type { Marks } from '../../../networks/picture/marks';
import { placeNotes } from '../../../networks/picture/notes';
import type { Network } from '../../../networks/network';
import type { NoWeight } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { describeNetwork } from './describe';
import { RoadLine, RoadWeight } from './Road';
import { isDim, roadLook, vertexMark, vertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

export interface GraphViewProps {
  readonly network: Network;
  /** Draws every weight as 1. */
  readonly unit?: boolean;
  /** Without it the picture shows the bare network. */
  readonly table?: Table;
  /** Stands by each vertex that has no weight. Give it only where the words speak of it. */
  readonly noWeight?: NoWeight;
  /** Leaves the vertices' weights to a table beside the picture, and keeps no room for them. */
  readonly compact?: boolean;
  /** The run is over, so the edges to unchecked vertices are final too. */
  readonly finished?: boolean;
  readonly marks?: Marks;
  /** By index: edges whose weights we chose, those that the reader changed, and the one being changed. */
  readonly chosen?: readonly number[];
  readonly changed?: readonly number[];
  readonly editing?: number;
  /** Handlers and attributes for a vertex, and for an edge's weight. */
  readonly vertexProps?: (name: string) => SVGProps<SVGGElement>;
  readonly roadProps?: (index: number) => SVGProps<SVGGElement>;
  readonly svgProps?: SVGProps<SVGSVGElement>;
  /** Where everything goes. The weights are read from `network`. */
  readonly drawing?: Drawing;
  /** What lies under the graph, what moves between its roads and its numbers, and what stands over it. */
  readonly terrain?: (drawing: Drawing) => ReactNode;
  readonly motion?: (drawing: Drawing) => ReactNode;
  readonly overlay?: (drawing: Drawing) => ReactNode;
}

/** A stack of layers: terrain, roads, motion, weights, vertices and notes. */
export function GraphView(props: GraphViewProps): ReactNode {
  const { network, unit = false, table, noWeight, marks = {}, svgProps, compact } = props;
  const drawing = useMemo(
    () => props.drawing ?? drawNetwork(network, compact ? 0 : undefined),
    [props.drawing, network, compact],
  );
  const { named, radius } = drawing;
  const rows = new Map(table?.map((row) => [row.vertex, row]));
  const looks = network.edges.map((edge) => roadLook(edge, rows, marks, props.finished ?? false));
  const dim = network.edges.map((edge, at) => isDim(edge, looks[at], marks));
  // Only the start has a weight that came from no other vertex.
  const start = table?.find((row) => row.weight === 0 && row.predecessor === null)?.vertex;
  const { centres = [start], current, sums } = marks;
  const description = useMemo(() => describeNetwork(network, unit), [network, unit]);

  function weightOf(vertex: string): string | undefined {
    const row = rows.get(vertex);
    if (!row || compact) return undefined;
    return row.weight === null ? noWeight : formatNumber(row.weight);
  }
  const notes =
    current !== undefined && sums?.some(({ note }) => note)
      ? placeNotes(drawing, current, sums, weightOf)
      : [];

  return (
    <svg
      role="img"
      aria-label={description}
      viewBox={viewBoxOf(drawing.bounds)}
      className={clsx(styles.graph, props.terrain && styles.onTerrain)}
      {...svgProps}
    >
      <g transform={drawing.magnification ? `scale(${drawing.magnification})` : undefined}>
        {props.terrain?.(drawing)}
        {drawing.roads.map(({ line, arrow, curve }, index) => (
          <RoadLine
            key={index}
            {...{ line, arrow, curve, radius }}
            {...looks[index]}
            dim={dim[index]}
          />
        ))}
        {props.motion?.(drawing)}
        {drawing.roads.map(
          ({ edge, label, hidden }, index) =>
            !hidden &&
            !notes.some((note) => overlap(note, label)) && (
              <RoadWeight
                key={index}
                index={index}
                name={`${edge.from}–${edge.to}`}
                text={formatNumber(unit ? 1 : network.edges[index].weight)}
                label={label}
                state={looks[index].state}
                dim={dim[index]}
                chosen={!unit && props.chosen?.includes(index)}
                changed={!unit && props.changed?.includes(index)}
                editing={props.editing === index}
                propsOf={props.roadProps}
              />
            ),
        )}
        {drawing.vertices.map((vertex) => (
          <Vertex
            key={vertex.name}
            {...vertex}
            named={named}
            radius={radius}
            state={vertexState(rows.get(vertex.name), marks)}
            weight={vertex.hides ? undefined : weightOf(vertex.name)}
            mark={vertexMark(vertex.name, marks)}
            dim={marks.focus?.includes(vertex.name) === false}
            centre={centres.includes(vertex.name)}
            picked={marks.picked?.includes(vertex.name)}
            propsOf={props.vertexProps}
          />
        ))}
        {props.overlay?.(drawing)}
        {notes.map(({ sum, ...box }) => (
          <g
            key={sum.vertex}
            className={styles.note}
            data-note
            data-verdict={sum.open ? undefined : sum.lowered ? 'taken' : 'refused'}
          >
            <rect rx="9.5" {...rectOf(box)} />
            <text x={box.x} y={box.y}>
              {sum.note}
            </text>
          </g>
        ))}
      </g>
    </svg>
  );
}
