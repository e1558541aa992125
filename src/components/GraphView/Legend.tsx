import type { ReactNode } from 'react';
import type { RoadState, VertexState } from './states';
import styles from './styles.module.css';
import { Vertex } from './Vertex';

const SAMPLE = { name: '', x: 0, y: 0, label: { x: 0, y: 0, width: 0, height: 0 } };

const VERTICES: readonly (readonly [VertexState, string, current?: true])[] = [
  ['unreached', 'ще без ваги'],
  ['weighted', 'має вагу, неперевірена'],
  ['weighted', 'перевірна', true],
  ['checked', 'перевірена'],
];

const ROADS: readonly (readonly [RoadState, string])[] = [
  ['provisional', 'поки найкращий шлях'],
  ['final', 'остаточний шлях'],
];

export function Legend(): ReactNode {
  return (
    <ul className={styles.legend} aria-label="Умовні позначення">
      {VERTICES.map(([state, text, current]) => (
        <li key={text}>
          <svg className={styles.graph} viewBox="-14 -14 28 28" aria-hidden>
            <Vertex
              vertex={SAMPLE}
              drawing={{ named: true, radius: 9 }}
              state={state}
              marks={current ? { current: '' } : {}}
            />
          </svg>
          {text}
        </li>
      ))}
      {ROADS.map(([state, text]) => (
        <li key={text}>
          <svg className={styles.graph} viewBox="0 0 28 28" aria-hidden>
            <g className={styles.road} data-state={state}>
              <path d="M1 14H27" />
            </g>
          </svg>
          {text}
        </li>
      ))}
      <li>у дужках — вага вершини</li>
    </ul>
  );
}
