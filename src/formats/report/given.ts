import { range, sum } from 'd3';
import { neighboursOf, type Graph, type Relief } from '../../algorithm';
import { hasLongNames } from '../../networks/names';
import { graphOf } from '../../networks/network';
import type { Setup } from '../../networks/setup';
import { caveatFor } from '../../networks/ready/ukraine';
import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import { counted, VERTICES, EDGES } from '../../text/plural';
import { toPageSvg } from '../write/svg';
import { cellsOf, headOf, type Report } from './Report';

/** In per cent of the page's text: a letter of a table, and a cell's margins. */
const [LETTER, PADDING] = [1.4, 3];

/** The task, the graph and its weights. */
export function addGiven(report: Report, setup: Setup, { source }: Relief): void {
  // The comparison of criteria needs the real weights, even in a run with unit ones.
  const graph = graphOf(setup.network);
  const { vertices, edges } = graph;
  const criterion = setup.unit
    ? 'шляхи з найменшою кількістю перевантажень, узявши вагу кожного ребра за одиницю,'
    : 'найкоротші шляхи';
  const oneWay = edges.some((edge) => edge.oneWay)
    ? ' Стрілками позначено односторонні ребра.'
    : '';
  const weights =
    edges.length > 0 ? ` Ваги ребер наведено в таблиці\u00a0${report.next('table')}.` : '';
  report.add('heading', 'Завдання');
  report.add(
    'paragraph',
    `Мережу перевезень пошти задано графом (рисунок ${report.next('figure')}): ${counted(vertices.length, VERTICES)} та ${counted(edges.length, EDGES)}.${oneWay}${weights} ` +
      `Потрібно сформувати рельєф графа, побудувати ${criterion} від вершини ${source} до решти вершин і порівняти шляхи за протяжністю та кількістю перевантажень.`,
  );
  report.addFigure('Граф мережі перевезень пошти', toPageSvg({ ...setup, unit: false }));
  report.add('note', caveatFor(setup.network) ?? '');
  if (edges.length > 0 && !addMatrix(report, graph)) addEdgeList(report, graph);
}

/** Returns whether the matrix fits across a page. */
function addMatrix(report: Report, graph: Graph): boolean {
  const { vertices } = graph;
  const rows = vertices.map((from) => {
    const weights = new Map(
      neighboursOf(graph, from).map(({ vertex, edgeWeight }) => [vertex, formatNumber(edgeWeight)]),
    );
    return [from, ...vertices.map((to) => (to === from ? '0' : (weights.get(to) ?? '–')))];
  });
  const head = ['', ...vertices];
  const widths = head.map(
    (name, at) => PADDING + LETTER * Math.max(2, name.length, ...rows.map((row) => row[at].length)),
  );
  if (sum(widths) > 100) return false;
  report.addTable('Матриця ваг (рядок — звідки, стовпець — куди)', {
    head: headOf(...head),
    rows: rows.map(([name, ...weights]) => [{ text: [{ strong: name }] }, ...cellsOf(...weights)]),
    widths,
  });
  return true;
}

function addEdgeList(report: Report, { vertices, edges }: Graph): void {
  const across = hasLongNames(vertices) ? 2 : 4;
  const height = Math.ceil(edges.length / across);
  const groups = range(across);
  const share = across === 2 ? 0.8 : 0.55;
  report.addTable('Ваги ребер', {
    head: groups.flatMap(() => headOf('Ребро', 'Вага')),
    rows: edges.slice(0, height).map((_, row) =>
      groups.flatMap((group) => {
        const edge = edges.at(group * height + row);
        return edge ? cellsOf(edgeName(edge), formatNumber(edge.weight)) : cellsOf('', '');
      }),
    ),
    widths: groups.flatMap(() => [share, 1 - share].map((part) => (100 * part) / across)),
  });
}
