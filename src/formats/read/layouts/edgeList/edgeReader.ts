import { damageIn } from '../../excelDamage';
import { leave } from '../../leftovers';
import { numberIn } from '../../numbers';
import { orFault, quote, ReadError } from '../../ReadError';
import { Remarks } from '../../Remarks';
import { filledCells, textOf, type TableRow } from '../../rows/TableRow';
import { typedRow } from '../../rows/typedRow';
import { sampleOf } from '../../sample';
import type { Columns } from './columns';
import {
  hasQuotedNames,
  splitByKnownNames,
  splitPair,
  splitWeight,
  type EdgeCells,
} from './typedEdge';

const ONE_WAY = /^(одност.*|однобіч.*|так|yes|true|1|one.?way|directed|→|->)$/i;
const TWO_WAY = /^(двост.*|двобіч.*|ні|no|false|0|two.?way|undirected|↔|[-–—]|)$/i;

export function isInColumns(row: TableRow, { aligned, width }: Columns): boolean {
  return row.typed === undefined || hasQuotedNames(row) || (aligned && row.cells.length === width);
}

/** Cuts one of these rows into the parts of an edge, or throws its fault. */
export function edgeReader(
  rows: readonly TableRow[],
  columns: Columns,
  remarks: Remarks,
): (row: TableRow) => EdgeCells {
  const hyphenated = sampleOf(rows).some((row) =>
    /^[^-\s]+-[^-\s]+[:=]? [\d.,]+( \p{L}+)?$/u.test(retyped(row, columns).typed ?? ''),
  );
  const clearIn = (row: TableRow, told: Remarks): EdgeCells | null =>
    isInColumns(row, columns) ? fromCells(row, columns, told) : fromTyped(row, hyphenated, told);

  let known: Set<string> | undefined;
  /** The names of the lines that leave no doubt. */
  function clearNames(): Set<string> {
    const names = new Set<string>();
    const unheard = new Remarks(remarks.choices);
    for (const row of rows) {
      const edge = orFault(() => clearIn(retyped(row, columns), unheard));
      if (edge instanceof ReadError) break;
      if (edge) names.add(edge.from).add(edge.to);
    }
    return names;
  }

  return (given) => {
    const row = retyped(given, columns);
    return clearIn(row, remarks) ?? byKnownNames(row, (known ??= clearNames()), remarks);
  };
}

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
  // A date in place of `1-2` leaves a row with one end.
  const damage =
    (columns.to < 0 || cells.length <= columns.weight) && damageIn(cells[columns.from] ?? '');
  if (damage) throw new ReadError('bad-name', row.line, damage);
  // Two cells that end in a number can only be the ends and the weight.
  const short = cells.length === 2 && cells[0].includes('-') && numberIn(cells[1]) !== null;
  const pair = (columns.to < 0 || short) && splitPair(cells[columns.from] ?? '', true);
  if (pair && short) return { ...pair, weight: cells[1] };

  const extra = cells.slice(columns.width).filter(Boolean);
  if (extra.length > 0) {
    const number = extra.find((cell) => numberIn(cell) !== null);
    const kind = number ? 'number after weight' : 'text after weight';
    leave({ kind, line: row.line, text: number ?? extra[0] }, remarks);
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
  const doubled = [from, to].find((name) => /^\d+[\s,]\d+$/.test(name));
  if (doubled) {
    const advice = 'Якщо це два числа, розділіть їх так само, як решту клітинок.';
    remarks.note(
      'two numbers',
      `Рядок ${row.line}: ${quote(doubled)} вважаємо назвою однієї вершини. ${advice}`,
      row.line,
    );
  }
  if (direction && !ONE_WAY.test(direction) && !TWO_WAY.test(direction)) {
    const [found, wanted] = [row.cells.length, columns.headings.length];
    const reason =
      found < wanted
        ? `клітинок тут ${found}, а стовпців у таблиці ${wanted}: мабуть, пропущено роздільник.`
        : `незрозумілий напрямок руху ${quote(direction)}: напишіть «двосторонній» або «односторонній».`;
    throw new ReadError('syntax', row.line, reason);
  }
  return {
    from,
    to,
    weight: columns.unweighted ? '1' : weight,
    oneWay: direction ? ONE_WAY.test(direction) : undefined,
  };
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
    row.line,
  );
  return { ...pair, weight: parts.weight };
}
