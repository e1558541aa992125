import { memo, type ReactNode } from 'react';
import { RoadLine } from './Road';
import type { RoadState, VertexMark, VertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

const SAMPLE = { name: '', caption: '', x: 0, y: 0, label: { x: 0, y: 0, width: 0, height: 0 } };
const SMALL = { named: true, radius: 8 };

/** What to call each look of a vertex or a road. Those left out are not shown. */
export type LegendTexts = Partial<Record<keyof typeof SAMPLES, string>>;

const vertex = (state: VertexState, mark?: VertexMark): ReactNode => (
  <Vertex vertex={SAMPLE} drawing={SMALL} state={state} mark={mark} />
);
const road = (state: RoadState): ReactNode => (
  <RoadLine road={{ line: 'M-13 0H13', arrow: null }} state={state} />
);
const SAMPLES = {
  start: <Vertex vertex={SAMPLE} drawing={SMALL} state="plain" centre />,
  unreached: vertex('unreached'),
  weighted: vertex('weighted'),
  current: vertex('weighted', 'current'),
  checked: vertex('checked'),
  provisional: road('provisional'),
  final: road('final'),
  rival: road('rival'),
};

const OF_A_RUN: LegendTexts = {
  start: 'початкова',
  unreached: 'шляху ще немає',
  weighted: 'вага тимчасова',
  current: 'перевірна',
  checked: 'перевірена',
  provisional: 'поки що найкоротший шлях',
  final: 'остаточний шлях',
};

export const Legend = memo(function Legend({
  texts = OF_A_RUN,
}: {
  readonly texts?: LegendTexts;
}): ReactNode {
  const looks = Object.keys(texts) as (keyof LegendTexts)[];
  return (
    <ul className={styles.legend} aria-label="Умовні позначення">
      {looks.map((look) => (
        <li key={look}>
          <svg className={styles.graph} viewBox="-14 -14 28 28" aria-hidden>
            {SAMPLES[look]}
          </svg>
          {texts[look]}
        </li>
      ))}
      <li>у дужках — вага вершини</li>
    </ul>
  );
});
