import clsx from 'clsx';
import type { ReactNode } from 'react';
import { transfersOf, type Route } from '../../algorithm';
import type { BothRoutes } from '../../networks/criteria';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { counted, TRANSFERS } from '../../text/plural';
import styles from './styles.module.css';

export interface CriteriaRow {
  readonly vertex: string;
  readonly routes: BothRoutes;
}

interface Props {
  readonly rows: readonly CriteriaRow[];
  readonly caption: ReactNode;
  /** Writes out a route's stops; the lab folds long ones. */
  readonly stops?: (route: Route) => ReactNode;
}

export function routeFigures(route: Route): string {
  return `протяжність\u00a0${formatNumber(route.length)}, ${counted(transfersOf(route), TRANSFERS)}`;
}

/** Both kinds of route side by side. Rows where neither is best by both measures stand out. */
export function CriteriaTable({
  rows,
  caption,
  stops = (route) => formatRoute(route, false),
}: Props): ReactNode {
  return (
    <table className={clsx(styles.table, styles.criteria)}>
      <caption>{caption}</caption>
      <thead>
        <tr>
          <th scope="col">Куди</th>
          <th scope="col">Найкоротший шлях</th>
          <th scope="col">Найменше перевантажень</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(({ vertex, routes }) => (
          <tr
            key={vertex}
            data-differs={
              (routes && transfersOf(routes.shortest) > transfersOf(routes.fewest)) || undefined
            }
          >
            <th scope="row">{vertex}</th>
            {routes ? (
              [routes.shortest, routes.fewest].map((route, at) => (
                <td key={at}>
                  {stops(route)} <small>{routeFigures(route)}</small>
                </td>
              ))
            ) : (
              <td colSpan={2}>шляху немає: вершина недосяжна</td>
            )}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
