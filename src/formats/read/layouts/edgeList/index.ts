import { CSV_HEADER, LONE_VERTEX } from '../../../spreadsheet';
import type { Draft } from '../../Draft';
import { evidenceOf, POINTS } from '../../evidence';
import { damageIn } from '../../excelDamage';
import { HEADINGS } from '../../headings';
import { numberIn, weightReader } from '../../numbers';
import { orFault, ReadError } from '../../ReadError';
import { Remarks } from '../../Remarks';
import { filledCells, widthOf, type TableRow } from '../../rows/TableRow';
import { sampleOf, shareOf } from '../../sample';
import type { Layout, Offer } from '../layout';
import { columnsOf, isHeader, settleColumns, type Columns } from './columns';
import { edgeReader } from './edgeReader';
import type { EdgeCells } from './typedEdge';

/** A vertex number as a numerical program saves it: 1.0 or 1.000e+00. */
const FLOAT_NAME = /^\d+\.(0+|\d+e\+\d+)$/;

interface List {
  readonly header: TableRow | null;
  /** The vertices, a line each, where they come before the edges. */
  readonly vertices: readonly TableRow[];
  readonly body: readonly TableRow[];
}

/** A row for each edge: its ends and its weight. */
export const edgeList: Layout = (rows) => {
  const [first] = rows;
  const plain = { header: null, vertices: [], body: rows };
  if (rows.length === 1) return [offerOf(plain, 0)];

  const headed = { ...plain, header: first, body: rows.slice(1) };
  const likely = isHeader(first, sampleOf(headed.body));
  const offers = [
    offerOf(plain, likely ? POINTS.wrongHeader : 0),
    offerOf(headed, likely ? 0 : POINTS.wrongHeader),
  ];
  const turned = turnedUpright(rows);
  if (turned) {
    offers.push({
      ...offerOf(turned, POINTS.turned),
      description: 'список ребер, записаний по стовпцях',
    });
  }
  const listed = rows.findIndex((row) => widthOf(row) > 1);
  if (listed > 1) {
    const list = { ...plain, vertices: rows.slice(0, listed), body: rows.slice(listed) };
    const offer = offerOf(list, POINTS.listedVertices);
    const names = new Set(list.vertices.map(({ cells }) => cells[0]));
    if (offer.size.names.every((name) => names.has(name))) {
      offers.push({ ...offer, description: 'перелік вершин і список ребер' });
    }
  }
  return offers;
};

/** Our own export needs no guessing, whatever its vertices are called. */
export function isOwnCsv(first: TableRow): boolean {
  return (
    first.cells.length === CSV_HEADER.length &&
    first.cells.every((cell, at) => cell === CSV_HEADER[at])
  );
}

export function readOwnCsv(rows: readonly TableRow[], draft: Draft): string {
  const { read, description } = offerOf({ header: rows[0], vertices: [], body: rows.slice(1) }, 0);
  read(draft);
  return description;
}

/** A list written across the page, an edge a column. */
function turnedUpright(rows: readonly TableRow[]): List | null {
  const last = rows[rows.length - 1];
  const [heading, ...weights] = rows.length <= 3 ? filledCells(last) : [''];
  if (
    !HEADINGS.weight.test(heading) ||
    shareOf(weights, (cell) => numberIn(cell) !== null) <= 0.5
  ) {
    return null;
  }
  const width = Math.max(...rows.map(widthOf));
  const [header, ...body] = Array.from({ length: width }, (_, column) => ({
    line: last.line,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));
  return { header, vertices: [], body };
}

function offerOf(list: List, bonus: number): Offer {
  const { header, body } = list;
  const sample = sampleOf(body);
  const columns = columnsOf(header, sample);
  const edgeIn = edgeReader(sample, columns, new Remarks());
  const results = sample.map((row) => orFault(() => edgeIn(row)));
  const edges = results.filter((result): result is EdgeCells => !(result instanceof ReadError));
  const fit = shareOf(results, (result) => {
    if (result instanceof ReadError) return result.cause === 'syntax' ? 0.25 : 0.5;
    return result.from && result.to && numberIn(result.weight) !== null ? 1 : 0.5;
  });
  const odd = shareOf(
    edges,
    ({ from, to, weight }) => from === to || numberIn(weight) === 0 || /^\d+,\d+$/.test(to),
  );
  const known =
    columns.named || columns.headings.some((cell) => cell.length > 1 && HEADINGS.weight.test(cell));
  return {
    evidence:
      bonus +
      evidenceOf({
        edgeRows: fit,
        oddEdges: odd,
        knownHeadings: known,
        spareColumn: !known && columns.spare.length,
        bareNumbering: !known && columns.from,
      }),
    headed: header !== null,
    description: header ? 'список ребер із заголовками стовпців' : 'список ребер',
    size: {
      kind: 'list',
      names: [...new Set(edges.flatMap(({ from, to }) => [from, to]))],
      whole: sample.length === body.length,
      edges: body.length,
    },
    read: (draft) => read(list, settleColumns(columns, header, draft.remarks), draft),
  };
}

function read({ header, vertices, body }: List, columns: Columns, draft: Draft): void {
  const isOwn = header !== null && isOwnCsv(header);
  const isLone = ({ cells }: TableRow): boolean => cells[columns.direction] === LONE_VERTEX;
  for (const { cells, line } of vertices) draft.addVertex(cells[0], line);
  for (const { cells, line } of body.filter(isLone)) draft.addVertex(cells[columns.from], line);

  const rows = body.filter((row) => !isLone(row));
  const edgeIn = edgeReader(rows, columns, draft.remarks);
  const peek = edgeReader(rows, columns, new Remarks(draft.remarks.choices));
  const weightOf = weightReader(() => rows.map((row) => peek(row).weight), draft.remarks);
  const floats =
    !isOwn &&
    rows.every((row) => [peek(row).from, peek(row).to].every((end) => FLOAT_NAME.test(end)));
  draft.mayHaveTypos = true;

  for (const row of rows) {
    const { line } = row;
    const edge = edgeIn(row);
    const [from, to] = [edge.from, edge.to].map((name) => {
      const damage = !isOwn && damageIn(name);
      if (damage) throw new ReadError('bad-name', line, damage);
      return floats ? String(numberIn(name)) : name;
    });
    draft.addRoad({ from, to, weight: weightOf(edge.weight, line), oneWay: edge.oneWay }, line);
  }
}
