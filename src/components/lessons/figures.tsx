import Link from '@docusaurus/Link';
import { useState, type ReactNode } from 'react';
import { BOOK_NETWORK, CHOSEN_EDGES } from '../../networks/book';
import type { Network } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { listed } from '../../text/plural';
import { Card, Disclosure, Hint } from '../ui/controls';
import { Flowchart } from '../views/Flowchart';
import { RELIEF_CHART, ROUTE_CHART } from '../views/Flowchart/charts';
import { useNotebook } from './Notebook';
import { BookCaption, NotebookStatus } from './Notebook/Status';
import { Player } from '../views/Player';
import type { Mode, Position } from '../views/Player/frames';
import { EditableGraph } from '../views/weights/EditableGraph';
import { WeightList } from '../views/weights/WeightList';
import styles from './styles.module.css';

function ChosenWeightsNote(): ReactNode {
  const names = listed(CHOSEN_EDGES.map((at) => edgeName(BOOK_NETWORK.edges[at])));
  return (
    <Hint>
      Рис. 2.3 <Link to="/reference/source#figure">відновлено за таблицями</Link>: ваги ребер{' '}
      {names} (у штрихових рамках) дібрали ми. У вашій книжці вони й проміжні ваги вершин можуть
      бути іншими, але порядок кроків, остання таблиця і шляхи — ті самі.
    </Hint>
  );
}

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

const CHARTS = {
  '2.5': { chart: RELIEF_CHART, title: 'Алгоритм формування рельєфу графа' },
  '2.6': { chart: ROUTE_CHART, title: 'Алгоритм формування найкоротших шляхів' },
};

export function FlowchartFigure({ number }: { readonly number: keyof typeof CHARTS }): ReactNode {
  const { chart, title } = CHARTS[number];
  return (
    <Card className={styles.narrow}>
      <figure className={styles.figure}>
        <Flowchart chart={chart} />
        <figcaption>
          <strong>Рисунок {number}.</strong> {title}
        </figcaption>
      </figure>
    </Card>
  );
}

export const NOTEBOOK_FOOTER = (
  <>
    <NotebookStatus />
    <ChosenWeightsNote />
  </>
);

/** The player on the page's shared network. */
export function LessonPlayer({ mode }: { readonly mode?: Mode }): ReactNode {
  const { setup, weightMarks, change } = useNotebook();
  const [position, setPosition] = useState<Position>({ step: 0 });
  return (
    <Player
      setup={setup}
      onSetup={change}
      position={position}
      onPosition={setPosition}
      initialMode={mode}
      weightMarks={weightMarks}
      footer={NOTEBOOK_FOOTER}
    />
  );
}
