import { useId, useState, type ReactNode } from 'react';
import { Card } from '../../ui/controls';
import { panelProps, Tabs } from '../../ui/Tabs';
import { Canvas } from './Canvas';
import { MatrixView } from './MatrixView';
import type { EditorProps } from './props';
import { RoadList } from './RoadList';
import styles from './styles.module.css';

const VIEWS = [
  ['list', 'Список ребер'],
  ['matrix', 'Матриця ваг'],
] as const;

/** Three views of one network: the picture, and beside it the edge list or the matrix. */
export function Editor(props: EditorProps): ReactNode {
  const id = useId();
  const [view, setView] = useState<'list' | 'matrix'>('list');
  return (
    <div className={styles.editor}>
      <Card aria-label="Редактор рисунка">
        <Canvas {...props} />
      </Card>
      <Card aria-label="Редактор таблиць">
        <Tabs id={id} label="Подання мережі" tabs={VIEWS} value={view} onChange={setView} />
        <div className={styles.view} {...panelProps(id, view)}>
          {view === 'list' ? <RoadList {...props} /> : <MatrixView {...props} />}
        </div>
      </Card>
    </div>
  );
}
