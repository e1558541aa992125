import { isOneWayIn } from '../../direction';
import { refuseDamage } from '../../excelDamage';
import { leave } from '../../leftovers';
import { isNumber } from '../../numbers';
import { orFault, quote, ReadError } from '../../ReadError';
import { Remarks } from '../../Remarks';
import { filledCells, textOf, type TableRow } from '../../rows/TableRow';
import { typedRow } from '../../rows/typedRow';
import { sampleOf } from '../../sample';
import type { Columns } from './columns';
import { splitByKnownNames, splitPair, splitWeight, type EdgeCells, type Ends } from './typedEdge';

export function isInColumns(row: TableRow, { aligned, width }: Columns): boolean {
  // A line whose names are in quotes needs no guessing.
  const isQuoted = /(^|[ \t])["«]/.test(row.typed ?? '') && filledCells(row).length === 3;
  return row.typed === undefined || isQuoted || (aligned && row.cells.length === width);
}

/** Cuts one of these rows into the parts of an edge, or throws its fault. */
export function edgeReader(
  rows: readonly TableRow[],
  columns: Columns,
  remarks: Remarks,
): (row: TableRow) => EdgeCells {
  const hyphenated = sampleOf(rows).some((row) =>
    /^[^-\s]+-[^-\s]+[:=]? [\d.,]+( \p{L}+)?$/u.test(asTyped(row, columns).typed ?? ''),
  );
  const clearIn = (row: TableRow, told: Remarks): EdgeCells | null =>
    isInColumns(row, columns) ? fromCells(row, columns, told) : fromTyped(row, hyphenated, told);

  let known: Set<string> | undefined;
  /** The names of the lines that leave no doubt. */
  function clearNames(): Set<string> {
    const names = new Set<string>();
    const unheard = new Remarks(remarks.choices);
    for (const row of rows) {
      const edge = orFault(() => clearIn(asTyped(row, columns), unheard));
      if (edge instanceof ReadError) break;
      if (edge) names.add(edge.from).add(edge.to);
    }
    return names;
  }

  return (given) => {
    const row = asTyped(given, columns);
    return clearIn(row, remarks) ?? byKnownNames(row, (known ??= clearNames()), remarks);
  };
}

/** A row that strays from the others' delimiter, or ends in `Львів - 540`, is read as a typed line. */
function asTyped(row: TableRow, columns: Columns): TableRow {
  const cells = filledCells(row);
  if (row.typed !== undefined || cells.length > columns.weight) return row;
  if (row.cells.length === 1) return typedRow(cells[0].replace(/;|, /g, ' '), row.line);
  const endsInWeight = cells.length === 2 && / [-–—] \d/.test(cells[1]);
  return endsInWeight ? typedRow(cells.join(' – '), row.line) : row;
}

function fromCells(row: TableRow, columns: Columns, remarks: Remarks): EdgeCells {
  const cells = filledCells(row);
  const places = [columns.from, columns.to, columns.weight, columns.direction];
  const [from, to, weight, direction] = places.map((at) => cells[at] ?? '');
  // A date in place of `1-2` leaves a row with one end.
  if (columns.to < 0 || cells.length <= columns.weight) refuseDamage(from, row.line);
  // Two cells that end in a number can only be the ends and the weight.
  const short = cells.length === 2 && cells[0].includes('-') && isNumber(cells[1]);
  const pair = (columns.to < 0 || short) && splitPair(from, true);
  if (pair && short) return { ...pair, weight: cells[1] };

  const extra = cells.slice(columns.width).filter(Boolean);
  if (extra.length > 0) {
    const number = extra.find(isNumber);
    const kind = number ? 'number after weight' : 'text after weight';
    leave({ kind, line: row.line, text: number ?? extra[0] }, remarks);
  }

  const [found, wanted] = [row.cells.length, columns.headings.length];
  if (found < wanted && isNumber(direction)) {
    const reason = `клітинок тут ${found}, а стовпців у таблиці ${wanted}: мабуть, пропущено роздільник.`;
    throw new ReadError('syntax', row.line, reason);
  }
  const oneWay = isOneWayIn(direction, row.line);
  if (pair) return { ...pair, weight, oneWay: oneWay ?? pair.oneWay };
  const lacksEnd = found === 2 && !isNumber(from) && isNumber(to);
  if (columns.to < 0 || lacksEnd) throw unparted(from, row.line);
  const doubled = [from, to].find((name) => /^\d+[\s,]\d+$/.test(name));
  if (doubled) {
    const advice = 'Якщо це два числа, розділіть їх так само, як решту клітинок.';
    const note = `Рядок ${row.line}: ${quote(doubled)} вважаємо назвою однієї вершини. ${advice}`;
    remarks.note('two numbers', note, row.line);
  }
  return { from, to, weight: columns.unweighted ? '1' : weight, oneWay };
}

export function unparted(cell: string, line: number): ReadError {
  const reason = `у клітинці ${quote(cell)} не видно двох вершин. Зразок: «1 – 2».`;
  return new ReadError('syntax', line, reason);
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
  const reason = `у записі ${quote(textOf(row))} не видно двох вершин і ваги. Зразок: «1 2 4».`;
  throw new ReadError('missing-weight', line, reason);
}

function byKnownNames(row: TableRow, known: Set<string>, remarks: Remarks): EdgeCells {
  const parts = splitWeight(row, remarks);
  const pair = parts && !row.cells.every(isNumber) && splitByKnownNames(parts.names, known);
  if (!parts || !pair) {
    const advice = 'Розділіть вершини й вагу крапками з комою: «Київ; Біла Церква; 84».';
    const reason = `у записі ${quote(textOf(row))} не видно, де закінчується перша вершина. ${advice}`;
    throw new ReadError('syntax', row.line, reason);
  }
  known.add(pair.from).add(pair.to);
  noteEnds(pair, row.line, remarks);
  return { ...pair, weight: parts.weight };
}

export function noteEnds({ from, to }: Ends, line: number, remarks: Remarks): void {
  remarks.note('ends', `Рядок ${line}: вершинами вважаємо ${quote(from)} і ${quote(to)}.`, line);
}
