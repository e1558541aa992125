import { allRoutes, type Relief } from '../../algorithm';
import type { CriteriaRow, RouteSummary } from '../../networks/criteria';
import { hasLongNames } from '../../networks/names';
import type { Setup } from '../../networks/setup';
import { treeNetwork } from '../../networks/picture/treeLayout';
import { equalsNote } from '../../text/equalRoutesText';
import { formatRoute } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { B, rich } from '../../text/rich';
import { toPageSvg } from '../write/svg';
import { cellsOf, headOf, type Report } from './Report';

const NONE = 'шляху немає';

function nameWidth(rows: readonly { readonly vertex: string }[]): number {
  return hasLongNames(rows.map(({ vertex }) => vertex)) ? 24 : 10;
}

export function addRoutes(report: Report, setup: Setup, relief: Relief): void {
  const routes = allRoutes(relief);
  if (!routes.some(({ route }) => route)) return;
  const name = nameWidth(routes);
  report.add('heading', setup.unit ? 'Шляхи за готовим рельєфом' : 'Найкоротші шляхи');
  report.add(
    'paragraph',
    rich`Кожен шлях читаємо з таблиці\u00a0${report.next('table') - 1}: від кінцевої вершини переходимо за стовпцем ${B('k')}, доки не дійдемо до початкової. Шляхи наведено в таблиці\u00a0${report.next('table')}${setup.unit ? '' : '; у дужках — відстань від початкової вершини'}. Разом вони утворюють дерево (рисунок ${report.next('figure')}).`,
  );
  report.addTable(`Шляхи від вершини ${relief.source}`, {
    head: headOf('Куди', 'Шлях', setup.unit ? 'Ребер' : 'Протяжність'),
    rows: routes.map(({ vertex, route }) =>
      route
        ? cellsOf(vertex, formatRoute(route, !setup.unit), formatNumber(route.length))
        : cellsOf(vertex, NONE, '–'),
    ),
    widths: [name, 81 - name, 19],
    wordy: [1],
  });
  report.add('paragraph', equalsNote(relief));
  report.addFigure(
    'Дерево шляхів',
    toPageSvg({ ...setup, network: treeNetwork(setup.network, relief) }),
  );
}

export function addCriteria(report: Report, rows: readonly CriteriaRow[]): void {
  if (!rows.some(({ routes }) => routes)) return;
  const name = nameWidth(rows);
  const describe = ({ stops, length, transfers }: RouteSummary): string =>
    `${stops} (${formatNumber(length)};\u00a0${transfers})`;
  report.add('heading', 'Порівняння критеріїв');
  report.add(
    'paragraph',
    `Шляхи з найменшою кількістю перевантажень дає той самий алгоритм, якщо вагу кожного ребра взяти за одиницю. Їх порівняно з найкоротшими в таблиці\u00a0${report.next('table')}. У дужках — справжня протяжність шляху та кількість перевантажень, тобто проміжних вершин.`,
  );
  report.addTable('Шляхи за двома критеріями', {
    head: headOf('Куди', 'Найкоротший шлях', 'Найменше перевантажень'),
    rows: rows.map(({ vertex, routes }) => {
      if (!routes) return cellsOf(vertex, NONE, NONE);
      const better = routes.better ? `;\nє\u00a0й\u00a0коротший: ${describe(routes.better)}` : '';
      return cellsOf(vertex, describe(routes.shortest), describe(routes.fewest) + better);
    }),
    widths: [name, 50 - name / 2, 50 - name / 2],
    wordy: [1, 2],
  });
}
