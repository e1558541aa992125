import { isCount, numberIn } from './numbers';
import { quote } from './ReadError';
import type { Remarks } from './Remarks';
import { filledCells, textOf, type TableRow } from './rows';

/** Which cell of a row holds what; `direction` is −1 when there is no such column. */
export interface Columns {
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
const PLAIN: Columns = { from: 0, to: 1, weight: 2, direction: -1, width: 3 };

/** Whether the first row only names the columns: it has no number, and no vertex of a later row. */
function isHeader(first: TableRow, body: readonly TableRow[]): boolean {
  const cells = filledCells(first);
  if (body.length === 0 || cells.length < 2 || cells.some((cell) => numberIn(cell) !== null))
    return false;
  if (cells.some((cell) => HEADINGS.weight.test(cell))) return true;
  const names = new Set(cells.slice(0, 2));
  return cells.length > 2 && !body.some((row) => row.cells.some((cell) => names.has(cell)));
}

/** The rows that hold edges, and their columns. */
export function columnsOf(
  rows: readonly TableRow[],
  remarks: Remarks,
): { columns: Columns; body: readonly TableRow[] } {
  const [first, ...rest] = rows;
  const header = isHeader(first, rest) ? filledCells(first) : null;
  const body = header ? rest : rows;
  const start = Number(body[0].cells[0]);
  const counting = body.every(
    (row, at) =>
      filledCells(row).length > 3 && isCount(row.cells[0]) && Number(row.cells[0]) === start + at,
  );
  const numbered = counting && start <= 1 && body.every(({ cells }) => numberIn(cells[3]) !== null);

  if (header) {
    const [from, to, weight, direction] = Object.values(HEADINGS).map((heading) =>
      header.findIndex((cell) => heading.test(cell)),
    );
    if (first.typed === undefined && from >= 0 && to >= 0 && weight >= 0) {
      const unused = header.filter(
        (cell, at) => cell !== '' && ![from, to, weight, direction].includes(at),
      );
      if (unused.length > 0)
        remarks.note('columns', `Не використано стовпці: ${unused.map(quote).join(', ')}.`);
      return { columns: { from, to, weight, direction, width: header.length }, body };
    }
    remarks.note(
      'header',
      `Рядок ${first.line} прочитано як заголовки стовпців: ${quote(textOf(first))}.`,
    );
  }
  const shift = Number(numbered);
  if (numbered)
    remarks.note(
      'numbered',
      'Перший стовпець прочитано як номери рядків, а наступні — як «звідки», «куди» й «вага».',
    );
  const width = Math.max(3 + shift, first.typed === undefined ? (header?.length ?? 0) : 0);
  if (width > 3 + shift)
    remarks.note(
      'columns',
      'Вагу взято зі стовпця одразу після назв вершин; наступні стовпці не використано.',
    );
  const typedBody = numbered ? body.map(({ line, cells }) => ({ line, cells })) : body;
  return {
    columns: { ...PLAIN, from: shift, to: 1 + shift, weight: 2 + shift, width },
    body: typedBody,
  };
}
