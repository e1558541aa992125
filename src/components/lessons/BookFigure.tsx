import type { ReactNode } from 'react';
import { Card } from '../ui/controls';
import { EditableGraph } from '../views/weights/EditableGraph';
import { FoldedWeights } from '../views/weights/WeightList';
import { useNotebook } from './Notebook';
import { ChosenWeightsNote } from './Notebook/Footer';
import { BookCaption, NotebookStatus } from './Notebook/Status';
import styles from './styles.module.css';

/** Fig. 2.3. */
export function BookFigure(): ReactNode {
  const { setup, weights } = useNotebook();
  const { source } = setup;
  return (
    <Card className={styles.narrow}>
      <figure className={styles.figure}>
        <div className={styles.picture}>
          <EditableGraph {...weights} marks={{ current: source }} />
        </div>
        <figcaption>
          <BookCaption number="Рисунок 2.3">
            Граф мережі перевезень пошти; початкова вершина — {source}
          </BookCaption>
        </figcaption>
      </figure>
      <ChosenWeightsNote />
      <FoldedWeights {...weights} />
      <NotebookStatus />
    </Card>
  );
}
