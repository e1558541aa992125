import { CSV_HEADER, LONE_VERTEX } from '../../../spreadsheet';
import type { Draft } from '../../Draft';
import { evidenceOf, POINTS } from '../../evidence';
import { HEADINGS } from '../../headings';
import { leave } from '../../leftovers';
import { isNumber, numberIn } from '../../numbers';
import { orFault, ReadError } from '../../ReadError';
import { Remarks } from '../../Remarks';
import type { Role } from '../../roles';
import { filledCells, turned, type TableRow } from '../../rows/TableRow';
import { sampleOf, shareOf } from '../../sample';
import type { Layout, Offer } from '../layout';
import { addEdges } from './addEdges';
import { blockOf, blocksIn, stacked, type Blocks } from './blocks';
import { columnsOf, isHeader, isSign, roleOf, settleColumns, type Columns } from './columns';
import { edgeReader, isInColumns } from './edgeReader';
import { isPair, type EdgeCells } from './typedEdge';

const MOST_VARIANTS = 100;

interface List {
  readonly header: TableRow | null;
  /** The vertices, a line each, where they come before the edges. */
  readonly vertices?: readonly TableRow[];
  readonly body: readonly TableRow[];
}

/** A row for each edge: its ends and its weight. */
export const edgeList: Layout = (rows) => {
  const offers = [...withAnyHeader(rows), ...turnedUpright(rows)];
  const listed = rows.findIndex((row) => !namesVertex(row));
  if (listed > 1) {
    const vertices = rows.slice(0, listed);
    const list = { header: null, vertices, body: rows.slice(listed) };
    const offer = offerOf(list, POINTS.listedVertices);
    const names = new Set(vertices.map(({ cells }) => cells[0]));
    if (names.size === listed && offer.size.names.every((name) => names.has(name))) {
      offers.push({ ...offer, description: 'перелік вершин і список ребер' });
    }
  }
  return offers;
};

const isLone = ({ cells }: TableRow, { direction }: Columns): boolean =>
  cells[direction] === LONE_VERTEX;

/** Alone, or with its coordinates. */
function namesVertex(row: TableRow): boolean {
  const numbers = filledCells(row).map(isNumber);
  return numbers.length === 1 || numbers.join() === 'false,true,true';
}

/** As one list, and as several side by side if the first row shows them. */
function offersFor(list: List, bonus: number): Offer[] {
  const blocks = blocksIn(list.header ?? list.body[0]);
  return [offerOf(list, bonus), ...(blocks ? [inBlocks(list, blocks, bonus + POINTS.blocks)] : [])];
}

function withAnyHeader(rows: readonly TableRow[]): Offer[] {
  const [header, body] = [rows[0], rows.slice(1)];
  const likely = body.length > 0 && isHeader(header, sampleOf(body));
  return [
    ...offersFor({ header: null, body: rows }, likely ? POINTS.wrongHeader : 0),
    ...(body.length > 0 ? offersFor({ header, body }, likely ? 0 : POINTS.wrongHeader) : []),
  ];
}

function inBlocks({ header, body }: List, blocks: Blocks, bonus: number): Offer {
  const head = header && blockOf(header, blocks[0]);
  const offer = offerOf({ header: head, body: stacked(body, blocks) }, bonus);
  return {
    ...offer,
    description: 'список ребер кількома блоками',
    read(draft) {
      const text = header?.cells.slice(blocks.flat().length).filter(Boolean).join(', ');
      if (header && text) leave({ kind: 'column', line: header.line, text }, draft.remarks);
      offer.read(draft);
    },
    rolesAt(at) {
      const own = offer.rolesAt(at === 0 ? 0 : Number(offer.headed));
      const roles: Role[] = [];
      for (const block of blocks) block.forEach((column, place) => (roles[column] = own[place]));
      return roles;
    },
  };
}

/** A list written across the page, an edge a column. Under its pairs each variant may have a row. */
function turnedUpright(rows: readonly TableRow[]): Offer[] {
  if (rows.length < 2 || rows.length > MOST_VARIANTS) return [];
  const last = rows[rows.length - 1];
  const isMostly = (row: TableRow, fits: (cell: string) => boolean): boolean =>
    shareOf(filledCells(row).slice(1), fits) > 0.5;
  const hasEnds = HEADINGS.from.test(rows[0].cells[0]) && HEADINGS.to.test(rows[1].cells[0]);
  const isNamed =
    isMostly(rows[0], isPair) || (rows.length <= 3 && HEADINGS.weight.test(last.cells[0]));
  const weighted = hasEnds ? rows.slice(2, 4) : isNamed ? [last] : [];
  if (!weighted.some((row) => isMostly(row, isNumber))) return [];
  const [header, ...body] = turned(rows, () => last.line);
  // A table too wide for the page goes on in another band, which is then a block.
  return offersFor({ header, body }, POINTS.turned).map((offer) => ({
    ...offer,
    description: 'список ребер, записаний по стовпцях',
    rolesAt: (at) => rows[at].cells.map((_, column) => (column ? offer.rolesAt(1)[at] : 'heading')),
  }));
}

function offerOf(list: List, bonus: number): Offer {
  const { header, vertices = [], body } = list;
  const sample = sampleOf(body);
  let columns = columnsOf(header, sample);
  const edgeIn = edgeReader(sample, columns, new Remarks());
  const results = sample.map((row) => orFault(() => edgeIn(row)));
  const edges = results.filter((result): result is EdgeCells => !(result instanceof ReadError));
  const fit = shareOf(results, (result, at) => {
    if (isLone(sample[at], columns)) return 1;
    if (result instanceof ReadError) return result.cause === 'syntax' ? 0.25 : 0.5;
    return result.from && result.to && isNumber(result.weight) ? 1 : 0.5;
  });
  const odd = shareOf(
    edges,
    ({ from, to, weight }) => from === to || numberIn(weight) === 0 || /^\d+,\d+$/.test(to),
  );
  const { named, variants, headings, spare } = columns;
  const known = named || variants || headings.some((own) => own[1] && HEADINGS.weight.test(own));
  const signs = { spareColumn: !known && spare.length, bareNumbering: !known && columns.from };
  return {
    evidence: bonus + evidenceOf({ edgeRows: fit, oddEdges: odd, knownHeadings: known, ...signs }),
    headed: header !== null,
    description: header ? 'список ребер із заголовками стовпців' : 'список ребер',
    size: {
      kind: 'list',
      names: [...new Set(edges.flatMap(({ from, to }) => [from, to]))],
      whole: sample.length === body.length,
      edges: body.length,
    },
    read(draft) {
      columns = settleColumns(columns, header, draft.remarks);
      read(list, columns, draft);
    },
    rolesAt(at) {
      if (header && at === 0) return header.cells.map(() => 'heading');
      if (at < vertices.length) return ['vertex'];
      const row = body.at(at - vertices.length - Number(header !== null));
      if (!row) return [];
      if (isInColumns(row, columns)) return row.cells.map((_, column) => roleOf(column, columns));
      const edge = orFault(() => edgeIn(row));
      return edge instanceof ReadError ? [] : typedRoles(row, edge);
    },
  };
}

/** The weight ends the line, and a sign between the names is neither of them. */
function typedRoles({ cells }: TableRow, { weight }: EdgeCells): Role[] {
  const start = cells.findLastIndex((_, at) => cells.slice(at).join(' ').includes(weight));
  return cells.map((cell, at) => (at >= start ? 'weight' : isSign(cell) ? 'heading' : 'vertex'));
}

function read({ header, vertices = [], body }: List, columns: Columns, draft: Draft): void {
  for (const { cells, line } of vertices) {
    draft.addVertex(cells[0], line);
    if (cells[1]) leave({ kind: 'unused', line, text: cells.slice(1).join(' ') }, draft.remarks);
  }
  // Without headings nothing else would say where the numbers that were left out stand.
  if (!header && columns.spare.length > 0) {
    const { line, cells } = body[0];
    const text = cells.filter((_, column) => !roleOf(column, columns)).join(' ');
    leave({ kind: 'column', line, text }, draft.remarks);
  }
  const lone = body.filter((row) => isLone(row, columns));
  for (const { cells, line } of lone) draft.addVertex(cells[columns.from], line);
  const rows = body.filter((row) => !isLone(row, columns));
  const edgeIn = edgeReader(rows, columns, draft.remarks);
  const edges = rows.map((row) => ({ ...edgeIn(row), line: row.line }));
  const isOwn = header?.cells.join() === CSV_HEADER.join();
  addEdges(edges, draft, { isOwn, mayLack: columns.variants });
}
