import type { ReactNode } from 'react';
import { allRoutes, routeTo, finalTable } from '../../algorithm';
import { twoTrees } from '../../networks/twoTrees';
import { formatNumber } from '../../text/numbers';
import { listed } from '../../text/plural';
import { Card, Notice } from '../ui/controls';
import tables from '../views/tables/styles.module.css';
import { EditableGraph } from '../views/weights/EditableGraph';
import { useNotebook } from './Notebook';
import { NotebookStatus } from './Notebook/Status';
import styles from './pair.module.css';

const TITLES = { routes: 'Дерево найкоротших шляхів', spanning: 'Мінімальне кістякове дерево' };
const KINDS = ['routes', 'spanning'] as const;

/** The tree of routes beside the shortest connecting network, on the page's network. */
export function TwoTrees(): ReactNode {
  const { setup, weights } = useNotebook();
  const trees = twoTrees(setup);
  const rows = allRoutes(trees.routes.relief).map(({ vertex, route }) => ({
    vertex,
    routes: route?.length ?? Infinity,
    spanning: routeTo(trees.spanning.relief, vertex)?.length ?? Infinity,
  }));
  const slower = rows.filter((row) => row.spanning > row.routes).map(({ vertex }) => vertex);

  return (
    <Card aria-label="Два дерева однієї мережі">
      <div className={styles.pair}>
        {KINDS.map((kind) => {
          const { relief, total, edges } = trees[kind];
          const other = trees[kind === 'routes' ? 'spanning' : 'routes'];
          const table = finalTable(relief);
          return (
            <figure key={kind}>
              <div className={styles.picture}>
                <EditableGraph
                  {...weights}
                  table={table.map((row) => ({ ...row, checked: false }))}
                  marks={{
                    settled: [setup.source],
                    lit: edges.filter((edge) => !other.edges.includes(edge)),
                  }}
                  finished
                />
              </div>
              <figcaption>
                <strong>{TITLES[kind]}</strong>
                <br />
                Сума ваг ребер — {formatNumber(total)}
              </figcaption>
            </figure>
          );
        })}
      </div>
      <div className={styles.pair}>
        <table className={`${tables.table} ${tables.distances}`}>
          <caption>Відстань від вершини {setup.source} ребрами кожного дерева</caption>
          <thead>
            <tr>
              <th scope="col">Куди</th>
              {KINDS.map((kind) => (
                <th key={kind} scope="col">
                  {TITLES[kind]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row) => (
              <tr key={row.vertex} data-differs={slower.includes(row.vertex) || undefined}>
                <th scope="row">{row.vertex}</th>
                {KINDS.map((kind) => (
                  <td key={kind}>{formatNumber(row[kind])}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <div>
          <Notice role="status">{verdict(trees.routes.total, trees.spanning.total, slower)}</Notice>
          <NotebookStatus />
        </div>
      </div>
    </Card>
  );
}

function verdict(ofRoutes: number, least: number, slower: readonly string[]): string {
  if (ofRoutes === least) {
    return 'За цих даних дерево найкоротших шляхів є водночас і мінімальним кістяковим. Так буває, але не завжди.';
  }
  const saving = `Мінімальне кістякове дерево загалом коротше: ${formatNumber(least)} проти ${formatNumber(ofRoutes)}.`;
  if (slower.length === 0) {
    return `${saving} Відстані за цих даних однакові, бо є рівноцінні шляхи.`;
  }
  return `${saving} Зате до ${slower.length === 1 ? 'вершини' : 'вершин'} ${listed(slower)} шлях у ньому довший.`;
}
