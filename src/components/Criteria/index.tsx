import { useState, type ReactNode } from 'react';
import { verticesOf } from '../../algorithm';
import { routesByBothCriteria } from '../../networks/criteria';
import { graphOf, type Network } from '../../networks/network';
import { formatRoute } from '../../text/notation';
import { Card, Disclosure, VertexSelect } from '../controls';
import { useNotebook } from '../Notebook';
import { NotebookStatus } from '../Notebook/Status';
import { CriteriaTable, routeFigures } from '../tables/CriteriaTable';
import { EditableGraph } from '../weights/EditableGraph';
import { WeightList } from '../weights/WeightList';
import styles from './styles.module.css';

const TITLES = { shortest: 'Найкоротший', fewest: 'Найменше перевантажень' };

/** Both kinds of route on the real weights, whatever the switch «Усі ваги = 1» says. */
export function Criteria({ to }: { readonly to: string }): ReactNode {
  const { setup, weightMarks, change } = useNotebook();
  const { network, source } = setup;
  const [wanted, setWanted] = useState(to);
  const graph = graphOf(network);
  const routesTo = routesByBothCriteria(graph, source);
  const rows = graph.vertices
    .filter((vertex) => vertex !== source)
    .map((vertex) => ({ vertex, routes: routesTo(vertex) }));
  const { vertex, routes } = rows.find((row) => row.vertex === wanted) ?? rows[0];
  const onChange = (next: Network): void => change({ ...setup, network: next });

  return (
    <Card aria-label="Порівняння двох критеріїв">
      <VertexSelect
        label="Куди"
        vertices={rows.map((row) => row.vertex)}
        value={vertex}
        onChange={setWanted}
      />
      <div className={styles.pair}>
        {routes &&
          (['shortest', 'fewest'] as const).map((kind) => (
            <figure key={kind}>
              <div className={styles.picture}>
                <EditableGraph
                  network={network}
                  marks={{ route: verticesOf(routes[kind]) }}
                  onChange={onChange}
                  {...weightMarks}
                />
              </div>
              <figcaption>
                <strong>{TITLES[kind]}:</strong> {formatRoute(routes[kind], false)}
                <br />
                {routeFigures(routes[kind])}
              </figcaption>
            </figure>
          ))}
      </div>
      <CriteriaTable
        rows={rows}
        caption={`Шляхи від вершини ${source} за обома критеріями. Виділено рядки, де доводиться вибирати.`}
      />
      <Disclosure summary="Справжні ваги ребер списком">
        <WeightList network={network} onChange={onChange} />
      </Disclosure>
      <NotebookStatus realWeights />
    </Card>
  );
}
