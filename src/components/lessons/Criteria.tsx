import { useState, type ReactNode } from 'react';
import { verticesOf } from '../../algorithm';
import { CRITERIA, criteriaRows, routesByBothCriteria } from '../../networks/criteria';
import { graphOf, type Network } from '../../networks/network';
import { Card, Disclosure } from '../ui/controls';
import { VertexSelect } from '../views/VertexSelect';
import { useNotebook } from './Notebook';
import { NotebookStatus } from './Notebook/Status';
import { CriteriaTable, CRITERION_TITLES, RouteFigures } from '../views/tables/CriteriaTable';
import { EditableGraph } from '../views/weights/EditableGraph';
import { WeightList } from '../views/weights/WeightList';
import styles from './pair.module.css';

/** Both kinds of route on the real weights, whatever the switch «Усі ваги = 1» says. */
export function Criteria({ to }: { readonly to: string }): ReactNode {
  const { setup, weightMarks, change } = useNotebook();
  const { network, source } = setup;
  const [wanted, setWanted] = useState(to);
  const graph = graphOf(network);
  const rows = criteriaRows(graph, source);
  const { vertex, routes } = rows.find((row) => row.vertex === wanted) ?? rows[0];
  const drawn = routesByBothCriteria(graph, source)(vertex);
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
          drawn &&
          CRITERIA.map((kind) => (
            <figure key={kind}>
              <div className={styles.picture}>
                <EditableGraph
                  network={network}
                  marks={{ route: verticesOf(drawn[kind]) }}
                  onChange={onChange}
                  {...weightMarks}
                />
              </div>
              <figcaption>
                <strong>{CRITERION_TITLES[kind]}:</strong> {routes[kind].stops}
                <RouteFigures {...routes[kind]} />
              </figcaption>
            </figure>
          ))}
      </div>
      <CriteriaTable rows={rows} source={source} />
      <Disclosure summary="Справжні ваги ребер списком">
        <WeightList network={network} onChange={onChange} />
      </Disclosure>
      <NotebookStatus realWeights />
    </Card>
  );
}
