import { memo, useMemo, type ReactNode } from 'react';
import { RichSpans } from '../../ui/RichText';
import type { Block, Chart } from './charts';
import { HALF_WIDTH, heightOf, layOut, TERMINAL_HEIGHT, type DrawnArrow } from './chartLayout';
import styles from './styles.module.css';

interface Props {
  readonly chart: Chart;
  /** The node that the run came from, then the nodes to light. The arrows between them light too. */
  readonly trail?: readonly number[];
}

/** `dominant-baseline` would set a formula's parts at different heights in Firefox and WebKit. */
const CENTRED = '0.35em';

export function Flowchart({ chart, trail = [] }: Props): ReactNode {
  const { viewBox, middles, arrows } = useMemo(() => layOut(chart), [chart]);
  const lit = trail.slice(1);
  return (
    <svg className={styles.chart} role="img" aria-label={chart.description} viewBox={viewBox}>
      {arrows.map((arrow, index) => (
        <Arrow
          key={index}
          arrow={arrow}
          lit={trail.some((node, at) => node === arrow.from && trail[at + 1] === arrow.to)}
        />
      ))}
      {[0, middles.length - 1].map((node) => (
        <g key={node} className={styles.block} data-lit={lit.includes(node) || undefined}>
          <rect
            x="-42"
            y={middles[node] - TERMINAL_HEIGHT / 2}
            width="84"
            height={TERMINAL_HEIGHT}
            rx="11"
          />
          <text dy={CENTRED} y={middles[node]}>
            {node === 0 ? 'Початок' : 'Кінець'}
          </text>
        </g>
      ))}
      {chart.blocks.map((block, at) => (
        <Shape
          key={at}
          block={block}
          number={at + 1}
          y={middles[at + 1]}
          lit={lit.includes(at + 1)}
        />
      ))}
    </svg>
  );
}

const Arrow = memo(function Arrow({
  arrow,
  lit,
}: {
  readonly arrow: DrawnArrow;
  readonly lit: boolean;
}): ReactNode {
  const { path, head, added, label } = arrow;
  return (
    <>
      <g className={styles.arrow} data-lit={lit || undefined} data-added={added || undefined}>
        <path d={path} />
        <polygon points={head} />
      </g>
      {label && (
        <text dy={CENTRED} transform={label.transform}>
          {label.text}
        </text>
      )}
    </>
  );
});

interface ShapeProps {
  readonly block: Block;
  readonly number: number;
  readonly y: number;
  readonly lit: boolean;
}

const Shape = memo(function Shape({ block, number, y, lit }: ShapeProps): ReactNode {
  const half = heightOf(block) / 2;
  return (
    <g
      className={styles.block}
      transform={`translate(0 ${y})`}
      data-block={number}
      data-lit={lit || undefined}
    >
      {block.decision ? (
        <polygon points={`${-HALF_WIDTH},0 0,${-half} ${HALF_WIDTH},0 0,${half}`} />
      ) : (
        <rect x={-HALF_WIDTH} y={-half} width={2 * HALF_WIDTH} height={2 * half} rx="4" />
      )}
      <text
        dy={CENTRED}
        className={styles.number}
        x={block.decision ? -HALF_WIDTH + 40 : -HALF_WIDTH + 10}
      >
        {number}
      </text>
      {block.lines.map((text, at) => (
        <text
          dy={CENTRED}
          key={at}
          x={block.decision ? 0 : 7}
          y={(at - (block.lines.length - 1) / 2) * 15}
        >
          <RichSpans text={text} />
        </text>
      ))}
    </g>
  );
});
