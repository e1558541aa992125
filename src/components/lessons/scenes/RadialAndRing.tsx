import type { ReactNode } from 'react';
import type { Point } from '../../../networks/network';
import { useReducedMotion } from '../../ui/hooks/useMediaQuery';
import { RoadLine } from '../../views/GraphView/Road';
import graph from '../../views/GraphView/styles.module.css';
import { Vertex } from '../../views/GraphView/Vertex';
import { Envelope } from '../../views/Terrain/Envelope';

const CENTRE = { x: 90, y: 128 };
const OFFICES = [
  { x: 28, y: 170 },
  { x: 24, y: 88 },
  { x: 84, y: 48 },
  { x: 152, y: 82 },
  { x: 156, y: 164 },
  { x: 96, y: 204 },
];
const GOAL = 3;
/** Units of the picture in a second: both parcels go at one speed. */
const SPEED = 70;

const pathOf = (stops: readonly Point[]): string =>
  `M${stops.map(({ x, y }) => `${x} ${y}`).join('L')}`;
const MAPS = [
  {
    title: 'Радіальні маршрути',
    roads: OFFICES.map((office) => pathOf([CENTRE, office])).join(''),
    trip: [CENTRE, OFFICES[GOAL]],
  },
  {
    title: 'Кільцевий маршрут',
    roads: pathOf([CENTRE, ...OFFICES, CENTRE]),
    trip: [CENTRE, ...OFFICES.slice(0, GOAL + 1)],
  },
];

/** One parcel, delivered to one office in two ways. With `radial`, the ring is dimmed. */
export function RadialAndRing({ radial }: { readonly radial?: boolean }): ReactNode {
  const reducedMotion = useReducedMotion();
  return (
    <svg
      role="img"
      aria-label="Ліворуч радіальні маршрути розходяться від головного вузла, як промені. Праворуч кільцевий маршрут обходить усі відділення по черзі."
      className={graph.graph}
      viewBox="0 0 360 250"
    >
      {MAPS.map(({ title, roads, trip }, at) => (
        <g
          key={title}
          transform={`translate(${180 * at})`}
          data-dim={(radial && at > 0) || undefined}
        >
          <RoadLine line={roads} state={radial && at === 0 ? 'final' : 'plain'} />
          <RoadLine line={pathOf(trip)} state="final" />
          {[CENTRE, ...OFFICES].map((place, index) => (
            <Vertex
              key={index}
              {...place}
              radius={index === 0 ? 13 : 10}
              state={place === OFFICES[GOAL] ? 'settled' : 'plain'}
              centre={index === 0}
            />
          ))}
          <g
            visibility={radial ? 'hidden' : undefined}
            transform={reducedMotion ? `translate(${CENTRE.x} ${CENTRE.y})` : undefined}
          >
            {/* Above the road, so that it hides no office. */}
            <Envelope at={{ x: 0, y: -21 }} size={1.5} />
            {!reducedMotion && (
              <animateMotion
                path={pathOf(trip)}
                dur={`${(80 * (trip.length - 1)) / SPEED}s`}
                fill="freeze"
              />
            )}
          </g>
          <text x="90" y="236" fontWeight="700">
            {title}
          </text>
        </g>
      ))}
    </svg>
  );
}
