import { area, curveMonotoneX, ticks } from 'd3';
import type { ReactNode } from 'react';
import { tableAfter } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { formatNumber } from '../../../text/numbers';
import { Card } from '../../ui/controls';
import { useNotebook } from '../Notebook';
import { SourceSelect } from '../../views/Player/SetupControls';
import { valleyOrder } from './profile';
import styles from './styles.module.css';

const [WIDTH, HEIGHT] = [380, 280];
const [LEFT, RIGHT, TOP, GROUND] = [56, 356, 42, 244];

/** The finished relief from the side: every vertex at the height of its weight. */
export function ReliefHeights(): ReactNode {
  const { setup, change } = useNotebook();
  const relief = reliefOf(setup);
  const rows = valleyOrder(tableAfter(relief, relief.stepCount), setup.source);
  const highest = Math.max(...rows.map(({ weight }) => weight ?? 0)) || 1;
  const yOf = (weight: number): number => GROUND - ((GROUND - TOP) * weight) / highest;
  const peaks = rows.map(({ vertex, predecessor, weight }, at) => ({
    vertex,
    predecessor,
    label: formatNumber(weight ?? 0),
    x: LEFT + ((RIGHT - LEFT) * at) / (rows.length - 1),
    y: yOf(weight ?? 0),
  }));
  const hill = area<{ x: number; y: number }>(
    ({ x }) => x,
    HEIGHT,
    ({ y }) => y,
  ).curve(curveMonotoneX);
  const skyline = [
    { x: LEFT - 24, y: peaks[0].y },
    ...peaks,
    { x: WIDTH, y: peaks[peaks.length - 1].y },
  ];

  return (
    <Card className={styles.card}>
      <div className="screen-only">
        <SourceSelect setup={setup} onSetup={change} />
      </div>
      <figure>
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          role="img"
          aria-label={`Рельєф графа. ${peaks.map(({ vertex, label }) => `Вершина ${vertex}: вага ${label}.`).join(' ')}`}
        >
          <path className={styles.hill} d={hill(skyline) ?? ''} />
          {ticks(0, highest, 4).map((level) => (
            <g key={level} className={styles.level} transform={`translate(0 ${yOf(level)})`}>
              <path d={`M0 0H${WIDTH}`} />
              <text x="2" y="-8">
                {formatNumber(level)}
              </text>
            </g>
          ))}
          {peaks.map(({ vertex, predecessor, x, y }) => {
            const below = peaks.find((peak) => peak.vertex === predecessor);
            return (
              below && (
                <path
                  key={vertex}
                  className={styles.slope}
                  d={`M${below.x} ${below.y}L${x} ${y}`}
                />
              )
            );
          })}
          {peaks.map(({ vertex, label, x, y }) => (
            <g
              key={vertex}
              className={styles.peak}
              data-source={vertex === setup.source || undefined}
              transform={`translate(${x} ${y})`}
            >
              <circle r="13" />
              <text>{vertex}</text>
              <text className={styles.height} y={vertex === setup.source ? 23 : -24}>
                ({label})
              </text>
            </g>
          ))}
        </svg>
        <figcaption>
          Рельєф відносно вершини {setup.source}: кожна вершина стоїть на висоті своєї ваги, а лінії
          — це найкоротші шляхи.
        </figcaption>
      </figure>
    </Card>
  );
}
