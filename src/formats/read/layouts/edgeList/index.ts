import { LONE_VERTEX } from '../../../spreadsheet';
import type { Draft } from '../../Draft';
import { columnsOf, type Columns } from './columns';
import { numberIn, weightReader } from '../../numbers';
import { quote, ReadError } from '../../ReadError';
import type { Remarks } from '../../Remarks';
import { filledCells, textOf, typedRow, type TableRow } from '../../rows/plainText';
import {
  hasQuotedNames,
  splitByKnownNames,
  splitPair,
  splitWeight,
  type EdgeCells,
} from './typedEdge';

type Listed = EdgeCells & { readonly line: number };

const ONE_WAY = /^(одност.*|однобіч.*|так|yes|true|1|one.?way|directed|→|->)$/i;
const TWO_WAY = /^(двост.*|двобіч.*|ні|no|false|0|two.?way|undirected|↔|)$/i;

/** Returns the edges as listed, for a check against the counts above them. */
export function readEdgeList(rows: readonly TableRow[], draft: Draft): readonly EdgeCells[] {
  const { remarks } = draft;
  const { columns, body } = columnsOf(rows, remarks);
  const isLone = ({ cells }: TableRow): boolean => cells[columns.direction] === LONE_VERTEX;
  for (const row of body.filter(isLone)) draft.addVertex(row.cells[columns.from], row.line);

  const roads = body.filter((row) => !isLone(row)).map((row) => retyped(row, columns));
  const hyphenated = roads.some(({ typed = '' }) =>
    /^[^-\s]+-[^-\s]+[:=]? [\d.,]+( \p{L}+)?$/u.test(typed),
  );
  const clear = roads.map((row) =>
    row.typed === undefined || hasQuotedNames(row)
      ? fromCells(row, columns, remarks)
      : fromTyped(row, hyphenated, remarks),
  );
  const known = new Set(clear.flatMap((edge) => (edge ? [edge.from, edge.to] : [])));
  const edges = roads.map((row, at): Listed => ({
    ...(clear[at] ?? byKnownNames(row, known, remarks)),
    line: row.line,
  }));

  const read = weightReader(
    edges.map(({ weight }) => weight),
    remarks,
  );
  const directed = listsBothWays(edges, remarks);
  const floats = edges.every(({ from, to }) => FLOAT_NAME.test(from) && FLOAT_NAME.test(to));
  const nameOf = (cell: string): string => (floats ? String(numberIn(cell)) : cell);
  for (const { from, to, weight, oneWay, line } of edges) {
    draft.addRoad(
      {
        from: nameOf(from),
        to: nameOf(to),
        weight: read(weight, line),
        oneWay: oneWay ?? directed,
      },
      line,
    );
  }
  return edges;
}

/** A vertex number as a numerical program saves it: 1.0 or 1.000e+00. */
const FLOAT_NAME = /^\d+\.(0+|\d+e\+\d+)$/;

/** A row that strays from the others' delimiter, or ends in `Львів - 540`, is read as a typed line. */
function retyped(row: TableRow, columns: Columns): TableRow {
  const cells = filledCells(row);
  if (row.typed !== undefined || cells.length > columns.weight) return row;
  if (row.cells.length === 1) return typedRow(cells[0].replace(/;|, /g, ' '), row.line);
  return cells.length === 2 && / [-–—] \d/.test(cells[1])
    ? typedRow(cells.join(' – '), row.line)
    : row;
}

function fromCells(row: TableRow, columns: Columns, remarks: Remarks): EdgeCells {
  const cells = filledCells(row);
  // Two cells that end in a number can only be the ends and the weight.
  const short = cells.length === 2 && cells[0].includes('-') && numberIn(cells[1]) !== null;
  const pair = (columns.to < 0 || short) && splitPair(cells[columns.from] ?? '', true);
  if (pair && short) return { ...pair, weight: cells[1] };

  const extra = cells.slice(columns.width).filter(Boolean);
  if (extra.some((cell) => numberIn(cell) !== null)) {
    const advice =
      'Якщо це дріб, а клітинки розділено комами, візьміть його в лапки або напишіть із крапкою.';
    throw new ReadError(
      'syntax',
      row.line,
      `після ваги стоїть зайве число ${quote(extra[0])}. ${advice}`,
    );
  }
  if (extra.length > 0) {
    remarks.note('extra', `Рядок ${row.line}: текст ${quote(extra[0])} після ваги пропущено.`);
  }

  const [from = '', to = '', weight = '', direction] = [
    columns.from,
    columns.to,
    columns.weight,
    columns.direction,
  ].map((at) => row.cells[at]);
  if (pair) return { ...pair, weight };
  if (columns.to < 0) {
    throw new ReadError(
      'syntax',
      row.line,
      `у клітинці ${quote(from)} не видно двох вершин. Зразок: «1–2».`,
    );
  }
  if (direction && !ONE_WAY.test(direction) && !TWO_WAY.test(direction)) {
    throw new ReadError(
      'syntax',
      row.line,
      `незрозумілий напрямок руху ${quote(direction)}: напишіть «двосторонній» або «односторонній».`,
    );
  }
  return { from, to, weight, oneWay: direction ? ONE_WAY.test(direction) : undefined };
}

/** Null when the weight is clear but the names are not. */
function fromTyped(row: TableRow, hyphenated: boolean, remarks: Remarks): EdgeCells | null {
  const { cells, line } = row;
  if (cells.length === 1 && /^[^;]+;[^;]+;[^;]+$/.test(cells[0])) {
    return fromTyped(typedRow(cells[0].replaceAll(';', ' '), line), hyphenated, remarks);
  }
  const parts = splitWeight(row, remarks);
  if (!parts && cells.length === 3 && !/^[-–—]$/.test(cells[1])) {
    return { from: cells[0], to: cells[1], weight: cells[2] };
  }
  const pair = parts && splitPair(parts.names, hyphenated);
  if (parts && pair) return { ...pair, weight: parts.weight };
  if (parts?.names.includes(' ')) return null;
  throw new ReadError(
    'missing-weight',
    line,
    `у записі ${quote(textOf(row))} не видно двох вершин і ваги. Зразок: «1 2 4».`,
  );
}

function byKnownNames(row: TableRow, known: Set<string>, remarks: Remarks): EdgeCells {
  const parts = splitWeight(row, remarks);
  const pair =
    parts &&
    !row.cells.every((cell) => numberIn(cell) !== null) &&
    splitByKnownNames(parts.names, known);
  if (!parts || !pair) {
    const advice = 'Розділіть вершини й вагу крапками з комою: «Київ; Біла Церква; 84».';
    throw new ReadError(
      'syntax',
      row.line,
      `у записі ${quote(textOf(row))} не видно, де закінчується перша вершина. ${advice}`,
    );
  }
  known.add(pair.from).add(pair.to);
  remarks.note(
    'spaces',
    `Рядок ${row.line}: вершинами вважаємо ${quote(pair.from)} і ${quote(pair.to)}.`,
  );
  return { ...pair, weight: parts.weight };
}

/** A list that gives some pair in both directions may mean its roads as one-way. */
function listsBothWays(edges: readonly Listed[], remarks: Remarks): boolean {
  const seen = new Set<string>();
  const back = edges.find(
    ({ from, to, oneWay }) =>
      oneWay === undefined && from !== to && seen.add(`${from}\n${to}`).has(`${to}\n${from}`),
  );
  if (!back) return false;
  const text = `Рядок ${back.line}: пару ${back.to}–${back.from} вказано й у зворотному напрямку.`;
  return (
    remarks.ask('both-ways', text, [
      ['two-way', 'Ребра двосторонні'],
      ['one-way', 'Ребра односторонні'],
    ]) === 'one-way'
  );
}
