import clsx from 'clsx';
import type { ReactNode } from 'react';
import {
  CRITERIA,
  type CriteriaRow,
  type Criterion,
  type RouteKind,
  type RouteSummary,
} from '../../../networks/criteria';
import { hasLongNames } from '../../../networks/names';
import { equalsMark } from '../../../text/equalRoutesText';
import { formatNumber } from '../../../text/numbers';
import { counted, TRANSFERS } from '../../../text/plural';
import styles from './styles.module.css';

const CRITERION_TITLES: Record<Criterion, string> = {
  shortest: 'Найкоротший шлях',
  fewest: 'Найменше перевантажень',
};

interface Props {
  readonly rows: readonly CriteriaRow[];
  readonly source: string;
  /** What to offer under a route whose middle is left out. */
  readonly unfold?: (vertex: string, kind: RouteKind) => ReactNode;
  /** What to offer under a route that has equals. */
  readonly others?: (vertex: string, criterion: Criterion) => ReactNode;
}

function RouteFigures({ length, transfers, equals }: RouteSummary): ReactNode {
  const mark = equalsMark(equals);
  return (
    <small className={styles.figures}>
      <span>протяжність {formatNumber(length)};</span>{' '}
      <span>{transfers === 0 ? 'без перевантажень' : counted(transfers, TRANSFERS)}</span>
      {mark && (
        <>
          {' '}
          <em>{mark}</em>
        </>
      )}
    </small>
  );
}

/** Both kinds of route side by side. */
export function CriteriaTable({ rows, source, unfold, others }: Props): ReactNode {
  return (
    <table
      className={clsx(
        styles.table,
        styles.criteria,
        hasLongNames(rows.map(({ vertex }) => vertex)) && styles.stacked,
      )}
    >
      <caption>
        Шляхи від вершини {source} за обома критеріями. Виділено рядки, де найкоротший шлях має
        зайві перевантаження. За однакової кількості перевантажень праворуч стоїть шлях, який дає
        алгоритм підручника, а під ним — найкоротший із таких шляхів, якщо це інший. Рівноцінні
        шляхи ліворуч мають однакову протяжність, а праворуч — однакову кількість перевантажень.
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
                  {routes[criterion].stops} <RouteFigures {...routes[criterion]} />
                  {routes[criterion].folded && unfold?.(vertex, criterion)}
                  {routes[criterion].equals.count > 1 && others?.(vertex, criterion)}
                  {criterion === 'fewest' && routes.better && (
                    <div className={styles.better}>
                      <small className={styles.figures}>
                        Перевантажень стільки ж, а протяжність {formatNumber(routes.better.length)}:
                      </small>{' '}
                      {routes.better.stops}
                      {routes.better.folded && unfold?.(vertex, 'better')}
                    </div>
                  )}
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
