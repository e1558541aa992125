import { useState, type ReactNode } from 'react';
import { verticesOf } from '../../algorithm';
import { CRITERIA, criteriaRows, routesByBothCriteria } from '../../networks/criteria';
import { graphOf } from '../../networks/network';
import { Card } from '../ui/controls';
import { VertexSelect } from '../views/VertexSelect';
import { useNotebook } from './Notebook';
import { NotebookStatus } from './Notebook/Status';
import { CriteriaTable, CRITERION_TITLES, RouteFigures } from '../views/tables/CriteriaTable';
import { EditableGraph } from '../views/weights/EditableGraph';
import { FoldedWeights } from '../views/weights/WeightList';
import styles from './pair.module.css';

/** Both kinds of route on the real weights, whatever the switch «Усі ваги = 1» says. */
export function Criteria({ to }: { readonly to: string }): ReactNode {
  const { setup, weights } = useNotebook();
  const { network, source } = setup;
  const [wanted, setWanted] = useState(to);
  const graph = graphOf(network);
  const rows = criteriaRows(graph, source);
  const { vertex, routes } = rows.find((row) => row.vertex === wanted) ?? rows[0];
  const drawn = routesByBothCriteria(graph, source)(vertex);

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
                  {...weights}
                  unit={false}
                  marks={{ route: verticesOf(drawn[kind]) }}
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
      <FoldedWeights {...weights} unit={false} />
      <NotebookStatus realWeights />
    </Card>
  );
}
