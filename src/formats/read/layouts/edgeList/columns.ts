import { isCount, numberIn } from '../../numbers';
import { quote } from '../../ReadError';
import type { Remarks } from '../../Remarks';
import { filledCells, textOf, type TableRow } from '../../rows/plainText';
import { isPair } from './typedEdge';

/** Which cell of a row holds what; −1 where there is no such column. */
export interface Columns {
  /** Without a `to` column, this one holds both ends: `1–2`. */
  readonly from: number;
  readonly to: number;
  readonly weight: number;
  readonly direction: number;
  /** Cells past this many have no heading. */
  readonly width: number;
}

const HEADINGS = {
  from: /^(from|source|src|start|u|звідки|від|з|із|поч.*|відправ.*)$/i,
  to: /^(to|target|dst|dest.*|end|v|куди|до|кін.*|признач.*)$/i,
  weight: /^(weight|w|dist.*|length|cost|km|ваг[аи].*|відстан.*|протяжн.*|довжин.*|км)$/i,
  direction: /^(рух|напрям.*|direction|directed|one[-_ ]?way)$/i,
};

/** Whether the first row only names the columns: it has no number, and no vertex of a later row. */
function isHeader(first: TableRow, body: readonly TableRow[]): boolean {
  const cells = filledCells(first);
  if (body.length === 0 || cells.length < 2 || cells.some((cell) => numberIn(cell) !== null)) {
    return false;
  }
  if (cells.some((cell) => HEADINGS.weight.test(cell))) return true;
  const names = new Set(cells.slice(0, 2));
  return cells.length > 2 && !body.some((row) => row.cells.some((cell) => names.has(cell)));
}

/** An edge list written across the page, an edge a column, turned to run down it. */
export function upright(rows: readonly TableRow[], remarks: Remarks): readonly TableRow[] {
  const last = rows[rows.length - 1];
  const across =
    rows.length <= 3 &&
    rows.length > 1 &&
    HEADINGS.weight.test(last.cells[0]) &&
    filledCells(last)
      .slice(1)
      .every((cell) => numberIn(cell) !== null);
  if (!across) return rows;
  remarks.note('across', 'Таблицю прочитано по стовпцях: кожен стовпець — одне ребро.');
  return filledCells(rows[0]).map((_, column) => ({
    line: last.line,
    cells: rows.map(({ cells }) => cells[column] ?? ''),
  }));
}

/** The rows that hold edges, and their columns. */
export function columnsOf(
  rows: readonly TableRow[],
  remarks: Remarks,
): { columns: Columns; body: readonly TableRow[] } {
  const [first, ...rest] = rows;
  const hasHeader = isHeader(first, rest);
  const body = hasHeader ? rest : rows;
  // The words of a typed header do not line up with columns.
  const header = hasHeader && first.typed === undefined ? filledCells(first) : [];
  const [from, to, weight, direction] = Object.values(HEADINGS).map((heading) =>
    header.findIndex((cell) => heading.test(cell)),
  );

  const named = from >= 0 && to >= 0 && weight >= 0;
  const found = named ? { from, to, weight } : byPosition(body, weight);
  const columns = {
    ...found,
    direction: named ? direction : -1,
    width: Math.max(found.weight + 1, header.length),
  };
  const numbered = !named && found.from === 1;

  if (hasHeader && !named) {
    remarks.note(
      'header',
      `Рядок ${first.line} прочитано як заголовки стовпців: ${quote(textOf(first))}.`,
    );
  }
  if (numbered) remarks.note('numbered', 'Перший стовпець прочитано як номери рядків.');
  const unused = header.filter(
    (cell, at) =>
      cell !== '' && ![columns.from, columns.to, columns.weight, columns.direction].includes(at),
  );
  if (unused.length > Number(numbered)) {
    remarks.note(
      'columns',
      `Вагу взято зі стовпця ${quote(header[columns.weight] ?? '')}. Не використано: ${unused.map(quote).join(', ')}.`,
    );
  }
  return { columns, body: numbered ? body.map(({ line, cells }) => ({ line, cells })) : body };
}

/** Perhaps a row number; then the ends, in one cell or two; then the weight, unless a heading places it. */
function byPosition(
  body: readonly TableRow[],
  headedWeight: number,
): Pick<Columns, 'from' | 'to' | 'weight'> {
  const pairsAt = (column: number): boolean =>
    body.filter(
      ({ cells }) => isPair(cells[column] ?? '') && numberIn(cells[column + 1] ?? '') !== null,
    ).length *
      2 >
    body.length;
  const numberOf = ({ cells }: TableRow): string => cells[0].replace(/[.)]$/, '');
  const start = Number(numberOf(body[0]));
  const counting =
    start <= 1 &&
    body.every((row, at) => isCount(numberOf(row)) && Number(numberOf(row)) === start + at);

  const from = Number(
    counting && (pairsAt(1) || body.every(({ cells }) => numberIn(cells[3] ?? '') !== null)),
  );
  const to = pairsAt(from) ? -1 : from + 1;
  const next = Math.max(from, to) + 1;
  return { from, to, weight: Math.max(next, headedWeight) };
}
