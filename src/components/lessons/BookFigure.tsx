import type { ReactNode } from 'react';
import type { Network } from '../../networks/network';
import { Card, Disclosure } from '../ui/controls';
import { EditableGraph } from '../views/weights/EditableGraph';
import { WeightList } from '../views/weights/WeightList';
import { useNotebook } from './Notebook';
import { ChosenWeightsNote } from './Notebook/Footer';
import { BookCaption, NotebookStatus } from './Notebook/Status';
import styles from './styles.module.css';

/** Fig. 2.3. */
export function BookFigure(): ReactNode {
  const { setup, weightMarks, change } = useNotebook();
  const { network, unit, source } = setup;
  const onChange = (next: Network): void => change({ ...setup, network: next });
  return (
    <Card className={styles.narrow}>
      <figure className={styles.figure}>
        <div className={styles.picture}>
          <EditableGraph
            network={network}
            unit={unit}
            marks={{ current: source }}
            onChange={onChange}
            {...weightMarks}
          />
        </div>
        <figcaption>
          <BookCaption number="Рисунок 2.3">
            Граф мережі перевезень пошти; початкова вершина — {source}
          </BookCaption>
        </figcaption>
      </figure>
      <ChosenWeightsNote />
      <Disclosure summary="Ваги ребер списком">
        <WeightList network={network} unit={unit} onChange={onChange} />
      </Disclosure>
      <NotebookStatus />
    </Card>
  );
}
