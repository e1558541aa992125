import type { ReactNode } from 'react';
import { Card } from '../ui/controls';
import { Flowchart } from '../views/Flowchart';
import { RELIEF_CHART, ROUTE_CHART } from '../views/Flowchart/charts';
import styles from './styles.module.css';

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
