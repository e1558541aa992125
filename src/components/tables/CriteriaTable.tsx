import clsx from 'clsx';
import type { ReactNode } from 'react';
import {
  CRITERIA,
  type CriteriaRow,
  type Criterion,
  type RouteSummary,
} from '../../networks/criteria';
import { formatNumber } from '../../text/numbers';
import { counted, TRANSFERS } from '../../text/plural';
import styles from './styles.module.css';

export const CRITERION_TITLES: Record<Criterion, string> = {
  shortest: 'Найкоротший шлях',
  fewest: 'Найменше перевантажень',
};

interface Props {
  readonly rows: readonly CriteriaRow[];
  readonly source: string;
  /** What to offer under a route whose middle is left out. */
  readonly unfold?: (vertex: string, criterion: Criterion) => ReactNode;
}

export function routeFigures({ length, transfers }: RouteSummary): string {
  return `протяжність\u00a0${formatNumber(length)} · ${transfers === 0 ? 'без перевантажень' : counted(transfers, TRANSFERS)}`;
}

/** Both kinds of route side by side. */
export function CriteriaTable({ rows, source, unfold }: Props): ReactNode {
  return (
    <table className={clsx(styles.table, styles.criteria)}>
      <caption>
        Шляхи від вершини {source} за обома критеріями. Виділено рядки, де найкоротший шлях має
        зайві перевантаження.
      </caption>
      <thead>
        <tr>
          <th scope="col">Куди</th>
          {CRITERIA.map((criterion) => (
            <th key={criterion} scope="col">
              {CRITERION_TITLES[criterion]}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ vertex, routes }) => (
          <tr
            key={vertex}
            data-differs={
              (routes && routes.shortest.transfers > routes.fewest.transfers) || undefined
            }
          >
            <th scope="row">{vertex}</th>
            {routes ? (
              CRITERIA.map((criterion) => (
                <td key={criterion}>
                  {routes[criterion].stops} <small>{routeFigures(routes[criterion])}</small>
                  {routes[criterion].folded && unfold?.(vertex, criterion)}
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
