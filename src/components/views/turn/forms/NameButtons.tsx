import type { ReactNode } from 'react';
import { Button } from '../../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly noun: 'Вершина' | 'Ребро';
  readonly names: readonly string[];
  /** Given where a button stays down. */
  readonly pressed?: readonly string[];
  readonly fixed?: readonly string[];
  readonly onPress: (name: string) => void;
}

/** What the picture offers to a finger, for a keyboard and a screen reader too. */
export function NameButtons({ noun, names, pressed, fixed, onPress }: Props): ReactNode {
  return (
    <div className={noun === 'Ребро' ? styles.edgeButtons : styles.vertexButtons}>
      {names.map((name) => (
        <Button
          key={name}
          aria-label={`${noun} ${name}`}
          aria-pressed={pressed?.includes(name)}
          disabled={fixed?.includes(name)}
          onClick={() => onPress(name)}
        >
          {name}
        </Button>
      ))}
    </div>
  );
}
