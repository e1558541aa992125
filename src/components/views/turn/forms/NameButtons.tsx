import type { ReactNode } from 'react';
import { Button } from '../../../ui/controls';
import styles from './styles.module.css';

interface Props {
  readonly noun: 'Вершина' | 'Ребро';
  readonly names: readonly string[];
  /** Makes the buttons toggles, of which these are on. */
  readonly pressed?: readonly string[];
  readonly fixed?: readonly string[];
  readonly onPress: (name: string) => void;
}

/** The picture's vertices or edges as buttons, for a keyboard and a screen reader. */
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
