import { CSV_HEADER, LONE_VERTEX } from '../../../spreadsheet';
import type { Draft } from '../../Draft';
import { evidenceOf, POINTS } from '../../evidence';
import { damageIn } from '../../excelDamage';
import { HEADINGS } from '../../headings';
import { leave } from '../../leftovers';
import { isBlank } from '../../noRoad';
import { numberIn, weightReader } from '../../numbers';
import { orFault, ReadError } from '../../ReadError';
import { Remarks } from '../../Remarks';
import type { Role } from '../../roles';
import { filledCells, textOf, widthOf, type TableRow } from '../../rows/TableRow';
import { sampleOf, shareOf } from '../../sample';
import type { Layout, Offer } from '../layout';
import { blockOf, blocksIn, stacked, unwrapped, type Blocks } from './blocks';
import { columnsOf, isHeader, isSign, roleOf, settleColumns, type Columns } from './columns';
import { edgeReader, isInColumns } from './edgeReader';
import { isPair, type EdgeCells } from './typedEdge';

/** A vertex number as a numerical program saves it: 1.0 or 1.000e+00. */
const FLOAT_NAME = /^\d+\.(0+|\d+e\+\d+)$/;
const MOST_VARIANTS = 100;

interface List {
  readonly header: TableRow | null;
  /** The vertices, a line each, where they come before the edges. */
  readonly vertices?: readonly TableRow[];
  readonly body: readonly TableRow[];
  /** Where the reader has said which they are. */
  readonly columns?: Columns;
}

/** A row for each edge: its ends and its weight. */
export const edgeList: Layout = (rows) => {
  const offers = withAnyHeader(rows, offerOf);
  const blocks = blocksIn(rows);
  if (blocks) {
    offers.push(
      ...withAnyHeader(rows, (list, bonus) => inBlocks(list, blocks, bonus + POINTS.blocks)),
    );
  }
  const turned = turnedUpright(rows);
  if (turned) offers.push(turned);
  const listed = rows.findIndex((row) => !namesVertex(row));
  if (listed > 1) {
    const vertices = rows.slice(0, listed);
    const offer = offerOf(
      { header: null, vertices, body: rows.slice(listed) },
      POINTS.listedVertices,
    );
    const names = new Set(vertices.map(({ cells }) => cells[0]));
    if (names.size === listed && offer.size.names.every((name) => names.has(name))) {
      offers.push({ ...offer, description: 'перелік вершин і список ребер' });
    }
  }
  return offers;
};

/** Alone, or with its coordinates. */
function namesVertex(row: TableRow): boolean {
  const isNumber = filledCells(row).map((cell) => numberIn(cell) !== null);
  return isNumber.length === 1 || isNumber.join() === 'false,true,true';
}

function withAnyHeader(
  rows: readonly TableRow[],
  offer: (list: List, bonus: number) => Offer,
): Offer[] {
  const [header, body] = [rows[0], rows.slice(1)];
  if (body.length === 0) return [offer({ header: null, body: rows }, 0)];
  const likely = isHeader(header, sampleOf(body));
  return [
    offer({ header: null, body: rows }, likely ? POINTS.wrongHeader : 0),
    offer({ header, body }, likely ? 0 : POINTS.wrongHeader),
  ];
}

export function inBlocks({ header, body, columns }: List, blocks: Blocks, bonus = 0): Offer {
  const head = header && blockOf(header, blocks[0]);
  const offer = offerOf({ header: head, body: stacked(body, blocks), columns }, bonus);
  return {
    ...offer,
    description: blocks.length > 1 ? 'список ребер кількома блоками' : 'список ребер',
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

/** Our own export needs no guessing, whatever its vertices are called. */
export function isOwnCsv(first: TableRow): boolean {
  return (
    first.cells.length === CSV_HEADER.length &&
    first.cells.every((cell, at) => cell === CSV_HEADER[at])
  );
}

export function readOwnCsv(rows: readonly TableRow[], draft: Draft): string {
  const { read, description } = offerOf({ header: rows[0], body: rows.slice(1) }, 0);
  read(draft);
  return description;
}

/** A list written across the page, an edge a column. Under its pairs each variant may have a row. */
function turnedUpright(given: readonly TableRow[]): Offer | null {
  if (given.length < 2 || given.length > MOST_VARIANTS) return null;
  const rows = unwrapped(given);
  const last = rows[rows.length - 1];
  const [heading, ...weights] = filledCells(last);
  const hasPairs = shareOf(filledCells(rows[0]).slice(1), isPair) > 0.5;
  const isWeighted = shareOf(weights, (cell) => numberIn(cell) !== null) > 0.5;
  if (!isWeighted || !(hasPairs || (rows.length <= 3 && HEADINGS.weight.test(heading)))) {
    return null;
  }
  const width = Math.max(...rows.map(widthOf));
  const [header, ...body] = Array.from({ length: width }, (_, column) => ({
    line: last.line,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));
  if (body.length === 0) return null;
  const offer = offerOf({ header, body }, POINTS.turned);
  return {
    ...offer,
    description: 'список ребер, записаний по стовпцях',
    rolesAt: (at) =>
      given[at].cells.map((_, column) =>
        column > 0 ? offer.rolesAt(1)[at % rows.length] : 'heading',
      ),
  };
}

function offerOf(list: List, bonus: number): Offer {
  const { header, vertices = [], body } = list;
  const sample = sampleOf(body);
  let columns = list.columns ?? columnsOf(header, sample);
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
    columns.named ||
    columns.variants ||
    columns.headings.some((cell) => cell.length > 1 && HEADINGS.weight.test(cell));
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
  const isOwn = header !== null && isOwnCsv(header);
  const isLone = ({ cells }: TableRow): boolean => cells[columns.direction] === LONE_VERTEX;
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
    if (columns.variants && isBlank(edge.weight)) {
      leave({ kind: 'no road', line, text: textOf(row) }, draft.remarks);
      continue;
    }
    const [from, to] = [edge.from, edge.to].map((name) => {
      const damage = !isOwn && damageIn(name);
      if (damage) throw new ReadError('bad-name', line, damage);
      return floats ? String(numberIn(name)) : name;
    });
    draft.addRoad({ from, to, weight: weightOf(edge.weight, line), oneWay: edge.oneWay }, line);
  }
}
