import { MOST_VERTICES } from '../../limits';
import { CSV_HEADER } from '../../spreadsheet';
import type { Draft } from '../Draft';
import { upright } from '../layouts/edgeList/columns';
import { readEdgeList } from '../layouts/edgeList';
import { readMatrix } from '../layouts/matrix';
import { matrixIn, sparseMatrix } from '../layouts/matrix/shapes';
import { isCount } from '../numbers';
import { ReadError, tooLarge } from '../ReadError';
import { filledCells, type TableRow } from '../rows/plainText';
import { trimTable } from './margins';
import type { EdgeCells } from '../layouts/edgeList/typedEdge';

/** Reads rows of cells as a matrix or as an edge list, and says which it was. */
export function readTable(all: readonly TableRow[], draft: Draft): 'матриця ваг' | 'список ребер' {
  // Our own export needs no guessing, whatever its vertices are called.
  if (all.at(0)?.cells.join() === CSV_HEADER.join()) {
    readEdgeList(
      all.filter(({ cells }) => cells.some(Boolean)),
      draft,
    );
    return 'список ребер';
  }
  const sparse = sparseMatrix(all, draft.remarks);
  const { rows, counts, source } = sparse
    ? { rows: all, counts: null, source: null }
    : trimTable(all, draft.remarks);
  if (rows.length === 0) {
    throw new ReadError('empty', null, 'тут немає ні списку ребер, ні матриці ваг.');
  }

  draft.source = source;
  const turned = upright(rows, draft.remarks);
  const matrix = sparse ?? (turned === rows ? matrixIn(rows, draft.remarks) : null);
  if (!matrix) {
    const edges = readEdgeList(turned, draft);
    if (counts) applyCounts(counts, edges, draft);
    return 'список ребер';
  }
  if (counts) {
    const [n] = counts.cells;
    if (Number(n) !== matrix.names.length) {
      throw new ReadError(
        'ragged-matrix',
        counts.line,
        `вказано, що вершин — ${n}, а рядків у матриці — ${matrix.names.length}.`,
      );
    }
    draft.remarks.note('counts', `Рядок ${counts.line} прочитано як розмір матриці.`);
  }
  readMatrix(matrix, draft);
  return 'матриця ваг';
}

/** A count of vertices also brings in those that no edge mentions. */
function applyCounts(counts: TableRow, edges: readonly EdgeCells[], draft: Draft): void {
  const [n, m] = filledCells(counts).map(Number);
  const names = [...new Set(edges.flatMap(({ from, to }) => [from, to]))];
  const note = (text: string): void =>
    draft.remarks.note('counts', `Рядок ${counts.line} прочитано як кількість ${text}.`);
  if (m === undefined && n === edges.length && n !== names.length) return note('ребер');
  if (n > MOST_VERTICES) throw tooLarge('vertices', counts.line);
  if (n < names.length) {
    throw new ReadError(
      'syntax',
      counts.line,
      `вказано, що вершин — ${n}, а в ребрах їх згадано ${names.length}.`,
    );
  }

  note(m === undefined ? 'вершин' : 'вершин і ребер');
  const first = names.includes('0') ? 0 : 1;
  if (!names.every((name) => isCount(name) && Number(name) < first + n)) return;
  for (let number = first; number < first + n; number++) {
    draft.addVertex(String(number), counts.line);
  }
}
