import { useId, useState, type ReactNode } from 'react';
import { firstTableOf, isBookRun } from '../../../networks/ready/book';
import { reliefOf } from '../../../networks/setup';
import { Pane } from '../../ui/Pane';
import { panelProps, Tabs } from '../../ui/Tabs';
import { ChartPanel, TablePanel, type Shown } from '../Stage/Panels';
import type { Exploring } from '../Stage/useExploring';
import { RoutesTable } from '../tables/RoutesTable';
import styles from './styles.module.css';

interface Props extends Shown {
  readonly exploring: Exploring;
  /** The flowchart has a column of its own. */
  readonly chartApart: boolean;
}

/** The table, the flowchart and the routes, one at a time. Until the reader chooses, the end shows the routes. */
export function TabbedPanels({ exploring, chartApart, ...shown }: Props): ReactNode {
  const id = useId();
  const { setup, view } = shown;
  const relief = reliefOf(setup);
  const number = firstTableOf(setup.unit) + (view.frame?.visit.step ?? relief.stepCount);
  const table = (
    <>Таблиця{isBookRun(setup) && <span className={styles.number}> 2.{number}</span>}</>
  );
  const all = [
    ['table', table],
    ['chart', 'Блок-схема'],
    ['routes', 'Шляхи'],
  ] as const;
  const tabs = all.filter(([each]) => each !== 'chart' || !chartApart);
  const [chosen, setChosen] = useState<string | null>(null);
  const usual = view.frame || exploring.edit ? 'table' : 'routes';
  const tab = tabs.find(([each]) => each === chosen)?.[0] ?? usual;
  return (
    <>
      <div data-part="tabs">
        <Tabs id={id} label="Що показувати" tabs={tabs} value={tab} onChange={setChosen} />
      </div>
      <div data-part="table" {...panelProps(id, tab)}>
        {tab === 'table' && <TablePanel {...shown} />}
        {tab === 'chart' && (
          <Pane className={styles.pane} follows={view.frame}>
            <ChartPanel {...shown} />
          </Pane>
        )}
        {tab === 'routes' && (
          <Pane className={styles.pane} follows={null}>
            <RoutesTable
              relief={relief}
              caption="Найкоротші шляхи за готовим рельєфом"
              lit={exploring.lit?.vertex}
              onRoute={(vertex) => exploring.light(vertex, true)}
            />
          </Pane>
        )}
      </div>
    </>
  );
}
