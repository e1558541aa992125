import { line, scaleLinear } from 'd3';
import { useMemo, type ReactNode } from 'react';
import type { Branch, Limb, Table } from '../../../algorithm';
import { drawLandscape } from '../../../networks/picture/drawing';
import { between, distance, snap, viewBoxOf } from '../../../networks/picture/geometry';
import type { Network, Point } from '../../../networks/network';
import { layOutTree } from '../../../networks/picture/treeLayout';
import { formatWeight } from '../../../text/notation';
import graph from '../../views/GraphView/styles.module.css';
import { Vertex } from '../../views/GraphView/Vertex';
import { ENVELOPE } from '../../views/Terrain/Parcels';
import styles from './styles.module.css';

interface Props {
  readonly network: Network;
  readonly table: Table;
  readonly root: Branch;
  readonly limbs: readonly Limb[];
  readonly chosen: Limb;
  /** From 0, the graph as drawn, to 1, the tree alone. */
  readonly unfolding: number;
  readonly onChoose: (vertex: string) => void;
}

const segment = line<Point>(
  ({ x }) => x,
  ({ y }) => y,
).digits(1);
/** An edge shorter than this has no room for its load, which then stands above it. */
const ROOM_FOR_A_LOAD = 68;

export function TreePicture({
  network,
  table,
  root,
  limbs,
  chosen,
  unfolding,
  onChoose,
}: Props): ReactNode {
  const drawing = useMemo(() => drawLandscape(network), [network]);
  const { bounds, radius } = drawing;
  const inTree = layOutTree(root, {
    ...bounds,
    width: bounds.width - 56,
    y: bounds.y - 8,
    height: bounds.height - 4,
  });
  const vertices = drawing.vertices.map((vertex) => {
    const goal = inTree.get(vertex.name) ?? vertex;
    const label = between(vertex.label, { x: goal.x, y: goal.y + radius + 10 }, unfolding);
    return {
      ...vertex,
      ...snap(between(vertex, goal, unfolding)),
      label: { ...vertex.label, ...snap(label) },
    };
  });
  const at = (name: string): Point => vertices.find((vertex) => vertex.name === name) ?? bounds;
  const thickness = scaleLinear([1, vertices.length - 1], [3, 15]);
  const description = limbs.map(
    ({ parent, vertex, served }) => `${parent}–${vertex}: ${served.length}`,
  );

  return (
    <svg
      className={graph.graph}
      role="img"
      aria-label={`Ребра дерева й кількість вершин, пошту яких вони везуть: ${description.join('; ')}.`}
      viewBox={viewBoxOf(bounds)}
    >
      <path
        className={styles.spare}
        opacity={1 - unfolding}
        d={network.edges.map(({ from, to }) => segment([at(from), at(to)])).join('')}
      />
      {limbs.map(({ parent, vertex, served }) => {
        const ends = [at(parent), at(vertex)] as const;
        const { x, y } = snap(between(...ends, 0.5));
        const lift = distance(...ends) < ROOM_FOR_A_LOAD ? radius + 12 : 0;
        return (
          <g
            key={vertex}
            className={styles.limb}
            data-limb={`${parent}–${vertex}`}
            data-chosen={vertex === chosen.vertex || undefined}
            onClick={() => onChoose(vertex)}
          >
            <path d={segment(ends) ?? ''} strokeWidth={thickness(served.length)} />
            <g transform={`translate(${x} ${y - lift})`}>
              <rect x="-17" y="-10" width="34" height="20" rx="10" />
              <g transform="translate(-6) scale(0.85)">{ENVELOPE}</g>
              <text x="7">{served.length}</text>
            </g>
          </g>
        );
      })}
      {vertices.map((vertex) => (
        <Vertex
          key={vertex.name}
          vertex={vertex}
          drawing={drawing}
          state={vertex.name === root.vertex ? 'settled' : 'plain'}
          weight={formatWeight(
            table.find((row) => row.vertex === vertex.name)?.weight ?? null,
            '∞',
          )}
          mark={chosen.served.includes(vertex.name) ? 'target' : undefined}
          propsOf={(name) => ({ onClick: () => onChoose(name) })}
        />
      ))}
    </svg>
  );
}
