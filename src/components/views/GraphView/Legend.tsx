import type { ReactNode } from 'react';
import { RoadLine } from './Road';
import type { RoadState, VertexMark, VertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

const SAMPLE = { name: '', x: 0, y: 0, label: { x: 0, y: 0, width: 0, height: 0 } };

const VERTICES: readonly (readonly [VertexState, string, mark?: VertexMark])[] = [
  ['unreached', 'ще без ваги'],
  ['weighted', 'має вагу, неперевірена'],
  ['weighted', 'перевірна', 'current'],
  ['checked', 'перевірена'],
];

const ROADS: readonly (readonly [RoadState, string])[] = [
  ['provisional', 'поки найкращий шлях'],
  ['final', 'остаточний шлях'],
];

export function Legend(): ReactNode {
  return (
    <ul className={styles.legend} aria-label="Умовні позначення">
      {VERTICES.map(([state, text, mark]) => (
        <li key={text}>
          <svg className={styles.graph} viewBox="-14 -14 28 28" aria-hidden>
            <Vertex
              vertex={SAMPLE}
              drawing={{ named: true, radius: 9 }}
              state={state}
              mark={mark}
            />
          </svg>
          {text}
        </li>
      ))}
      {ROADS.map(([state, text]) => (
        <li key={text}>
          <svg className={styles.graph} viewBox="0 0 28 28" aria-hidden>
            <RoadLine road={{ line: 'M1 14H27', arrow: null }} state={state} />
          </svg>
          {text}
        </li>
      ))}
      <li>у дужках — вага вершини</li>
    </ul>
  );
}
