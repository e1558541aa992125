import { line } from 'd3';
import type { ReactNode } from 'react';
import { RichSpans } from '../RichText';
import type { Block, Chart, Jump } from './charts';
import styles from './styles.module.css';

interface Props {
  readonly chart: Chart;
  /** The blocks to light, in the order they were passed: arrows between them light too. */
  readonly trail?: readonly number[];
  /** Whether the trail's first block only shows where the run came from. */
  readonly arriving?: boolean;
}

const HALF = 106;
const GAP = 17;
const LANE = 15;
const TERMINAL = 22;

type XY = [number, number];

function heightOf({ lines, decision }: Block): number {
  return (decision ? 20 : 11) + lines.length * (decision ? 18 : 15);
}

export function Flowchart({ chart, trail = [], arriving = false }: Props): ReactNode {
  // Node 0 is «Початок», node n is block n, and the last one is «Кінець».
  const heights = [TERMINAL, ...chart.blocks.map(heightOf), TERMINAL];
  const tops = heights.map((_, at) =>
    heights.slice(0, at).reduce((sum, height) => sum + height + GAP, 2),
  );
  const middle = (node: number): number => tops[node] + heights[node] / 2;
  const end = heights.length - 1;
  const passed = (from: number, to: number): boolean =>
    trail.some((node, at) => node === from && trail[at + 1] === to);
  const lit = arriving ? trail.slice(1) : trail;
  const reach = HALF + 2 * LANE + 24;

  const jumpPoints = ({ from, to, lane }: Jump): XY[] => {
    const side = Math.sign(lane) * HALF;
    const x = side + lane * LANE + Math.sign(lane) * 6;
    return [
      [side, middle(from)],
      [x, middle(from)],
      [x, middle(to)],
      [side, middle(to)],
    ];
  };

  return (
    <svg
      className={styles.chart}
      role="img"
      aria-label={chart.description}
      viewBox={`${-reach} 0 ${2 * reach} ${tops[end] + TERMINAL + 2}`}
    >
      {heights.slice(1).map((_, from) => (
        <Arrow
          key={from}
          points={[
            [0, tops[from + 1] - GAP],
            [0, tops[from + 1]],
          ]}
          lit={passed(from, from + 1)}
        >
          {chart.blocks[from - 1]?.decision && (
            <text x="22" y={tops[from + 1] - GAP / 2}>
              Так
            </text>
          )}
        </Arrow>
      ))}
      {[...chart.jumps].reverse().map((jump, at) => {
        const points = jumpPoints(jump);
        const [[x, y], [laneX], [, toY]] = points;
        return (
          <Arrow
            key={at}
            points={points}
            lit={passed(jump.from, jump.to)}
            added={Boolean(jump.added)}
          >
            {jump.added ? (
              <text transform={`translate(${laneX + 9} ${(y + toY) / 2}) rotate(-90)`}>
                {jump.added}
              </text>
            ) : (
              <text x={x + Math.sign(x) * 8} y={y - 9}>
                Ні
              </text>
            )}
          </Arrow>
        );
      })}
      {[0, end].map((node) => (
        <g key={node} className={styles.block} data-lit={lit.includes(node) || undefined}>
          <rect x="-42" y={tops[node]} width="84" height={TERMINAL} rx="11" />
          <text y={middle(node)}>{node === 0 ? 'Початок' : 'Кінець'}</text>
        </g>
      ))}
      {chart.blocks.map((block, at) => (
        <Shape
          key={at}
          block={block}
          number={at + 1}
          y={middle(at + 1)}
          lit={lit.includes(at + 1)}
        />
      ))}
    </svg>
  );
}

interface ArrowProps {
  readonly points: XY[];
  readonly lit: boolean;
  readonly added?: boolean;
  readonly children: ReactNode;
}

function Arrow({ points, lit, added, children }: ArrowProps): ReactNode {
  const [[fromX, fromY], [x, y]] = points.slice(-2);
  const [dx, dy] = [Math.sign(x - fromX), Math.sign(y - fromY)];
  const base: XY = [x - dx * 7, y - dy * 7];
  const head: XY[] = [
    [x, y],
    [base[0] + dy * 4, base[1] + dx * 4],
    [base[0] - dy * 4, base[1] - dx * 4],
  ];
  return (
    <g className={styles.arrow} data-lit={lit || undefined} data-added={added || undefined}>
      <path d={line()([...points.slice(0, -1), base]) ?? ''} />
      <polygon points={head.join(' ')} />
      {children}
    </g>
  );
}

interface ShapeProps {
  readonly block: Block;
  readonly number: number;
  readonly y: number;
  readonly lit: boolean;
}

function Shape({ block, number, y, lit }: ShapeProps): ReactNode {
  const half = heightOf(block) / 2;
  return (
    <g
      className={styles.block}
      transform={`translate(0 ${y})`}
      data-block={number}
      data-lit={lit || undefined}
    >
      {block.decision ? (
        <polygon points={`${-HALF},0 0,${-half} ${HALF},0 0,${half}`} />
      ) : (
        <rect x={-HALF} y={-half} width={2 * HALF} height={2 * half} rx="4" />
      )}
      <text className={styles.number} x={block.decision ? -HALF + 40 : -HALF + 10}>
        {number}
      </text>
      {block.lines.map((text, at) => (
        <text key={at} x={block.decision ? 0 : 7} y={(at - (block.lines.length - 1) / 2) * 15}>
          <RichSpans text={text} />
        </text>
      ))}
    </g>
  );
}
