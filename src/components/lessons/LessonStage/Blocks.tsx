import type { ReactNode } from 'react';
import styles from './styles.module.css';

const NAMES = {
  '2.5': ['початок', 'вибір', 'сума', 'менша?', 'запис', 'усі?', 'позначка', 'кінець?'],
  '2.6': ['кінець', 'рядок', 'запис', 'назад', 'початок?'],
};

/** The flowchart's blocks in a row, for a screen that has no room for the flowchart. */
export function Blocks({ chart, block }: { chart: keyof typeof NAMES; block: number }): ReactNode {
  return (
    <ol className={styles.blocks} aria-hidden>
      {NAMES[chart].map((name, at) => (
        <li key={name} data-current={at + 1 === block || undefined}>
          {at + 1}
          <span> {name}</span>
        </li>
      ))}
    </ol>
  );
}
