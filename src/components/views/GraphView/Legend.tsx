import { memo, type ReactNode } from 'react';
import { RoadLine } from './Road';
import type { RoadState, VertexMark, VertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

/** What to call each look of a vertex or a road. Those left out are not shown. */
export type LegendTexts = Partial<Record<keyof typeof SAMPLES, string>>;

const vertex = (state: VertexState, mark?: VertexMark, centre?: boolean): ReactNode => (
  <Vertex x={0} y={0} radius={8} {...{ state, mark, centre }} />
);
const road = (state: RoadState): ReactNode => <RoadLine line="M-13 0H13" state={state} />;
const SAMPLES = {
  start: vertex('plain', undefined, true),
  unreached: vertex('unreached'),
  weighted: vertex('weighted'),
  current: vertex('weighted', 'current'),
  checked: vertex('checked'),
  provisional: road('provisional'),
  final: road('final'),
  refused: road('refused'),
  rival: road('rival'),
};

export const OF_A_RUN = {
  start: 'початкова',
  unreached: 'шляху ще немає',
  weighted: 'вага тимчасова',
  current: 'перевірна',
  checked: 'перевірена',
  provisional: 'тимчасовий шлях',
  final: 'остаточний шлях',
  refused: 'суму відкинуто',
};

export const Legend = memo(
  function Legend({ texts = OF_A_RUN }: { readonly texts?: LegendTexts }): ReactNode {
    const looks = Object.keys(texts) as (keyof LegendTexts)[];
    return (
      <ul className={styles.legend} aria-label="Умовні позначення">
        <li>у дужках — вага вершини</li>
        {looks.map((look) => (
          <li key={look}>
            <svg className={styles.graph} viewBox="-14 -14 28 28" aria-hidden>
              {SAMPLES[look]}
            </svg>
            {texts[look]}
          </li>
        ))}
      </ul>
    );
  },
  (before, now) => JSON.stringify(before) === JSON.stringify(now),
);
