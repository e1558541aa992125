import type { ReactNode } from 'react';
import type { Crossing, Route } from '../../../algorithm';
import type { Drawing } from '../../../networks/picture/drawing';
import { formatRoute } from '../../../text/notation';
import styles from './styles.module.css';

const FLAG = 'M0 0v-26l15 6l-15 6';

/** A flag on the vertex where the route comes ashore. */
export function Landing({
  drawing,
  vertex,
}: {
  readonly drawing: Drawing;
  readonly vertex: string;
}): ReactNode {
  const place = drawing.vertices.find(({ name }) => name === vertex);
  return (
    place && (
      <path
        className={styles.flag}
        data-landing={vertex}
        d={FLAG}
        transform={`translate(${place.x + drawing.radius + 1} ${place.y - 2})`}
      />
    )
  );
}

/** The route so far: its part in the water, then the same flag, then its part on land. */
export function Trail({
  route,
  crossing,
}: {
  readonly route: Route;
  readonly crossing: Crossing | null;
}): ReactNode {
  const part = (from: number, to?: number): string =>
    formatRoute({ ...route, stops: route.stops.slice(from, to) }, true);
  return (
    <div className={styles.trail}>
      <span className={styles.afloat}>{part(0, crossing?.at)}</span>
      {crossing && (
        <>
          {' – '}
          <svg role="img" aria-label="берег" viewBox="-2 -28 19 29">
            <path className={styles.flag} d={FLAG} />
          </svg>
          {part(crossing.at)}
        </>
      )}
    </div>
  );
}
