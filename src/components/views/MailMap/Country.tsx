import { useId, useMemo, type ReactNode } from 'react';
import { treeEdges, type Flood, type Relief } from '../../../algorithm';
import { viewBoxOf } from '../../../networks/picture/geometry';
import { DOT } from '../../../networks/picture/mapLabels';
import { coveredRoads, parcelsAt } from '../../../networks/picture/terrain/traffic';
import { UKRAINE_OUTLINE, UKRAINE_PLAN as PLAN } from '../../../networks/ready/ukraineMap';
import { Land, useTerrain } from '../Terrain/Land';
import { Envelope } from '../Terrain/Envelope';
import { Names } from './Names';
import styles from './styles.module.css';

interface Props {
  readonly relief: Relief;
  readonly flood: Flood;
  readonly onChoose: (centre: string) => void;
}

const ALL_ROADS = PLAN.roads.map(({ line }) => line).join('');

/**
 * Ukraine coloured by distance from the source. Only the mail moves: water, a shaded part or a
 * moving line across this country would read as a flood or a front.
 */
export function Country({ relief, flood: { level, under }, onChoose }: Props): ReactNode {
  const id = useId();
  const terrain = useTerrain(relief, PLAN);
  const tree = useMemo(() => treeEdges(relief), [relief]);
  const served = new Set(under.map(({ vertex }) => vertex));
  const routes = PLAN.roads.filter(
    ({ index, edge }) => served.has(edge.from) && served.has(edge.to) && tree.includes(index),
  );
  return (
    <div className={styles.country}>
      <svg
        role="img"
        aria-label={`Карта України з дорогами між центрами. Колір показує відстань від початку: ${relief.source}.`}
        viewBox={viewBoxOf(PLAN.bounds)}
      >
        <clipPath id={id}>
          <path id={`${id}-border`} d={UKRAINE_OUTLINE} vectorEffect="non-scaling-stroke" />
        </clipPath>
        <g clipPath={`url(#${id})`}>
          <Land terrain={terrain} />
        </g>
        <use className={styles.border} href={`#${id}-border`} />
        <path className={styles.roads} d={ALL_ROADS} />
        <path className={styles.travelled} d={coveredRoads(relief, PLAN, level)} />
        <path className={styles.routes} d={routes.map(({ line }) => line).join('')} />
        {parcelsAt(relief, PLAN, level).map((at) => (
          <Envelope key={at.key} at={at} size={2.1} />
        ))}
        {PLAN.vertices.map(({ name, x, y }) => (
          <g
            key={name}
            className={styles.centre}
            data-centre={name}
            data-served={served.has(name) || undefined}
            data-source={name === relief.source || undefined}
            onClick={() => onChoose(name)}
          >
            <title>{name}</title>
            <circle cx={x} cy={y} r={DOT} />
            <circle cx={x} cy={y} r={(name === relief.source ? 1.9 : 3.2) * DOT} />
          </g>
        ))}
      </svg>
      <Names source={relief.source} latest={under[under.length - 1].vertex} />
    </div>
  );
}
