// The marks that change the table itself, before any reading of it.
import { MOST_CELLS, WIDEST_ROW } from '../../limits';
import { tooLarge } from '../ReadError';
import type { Choices } from '../Remarks';
import { MARKS } from '../roles';
import { shownCells, turned, widthOfAll, withCells, type TableRow } from '../rows/TableRow';
import { withPlainSigns } from '../rows/typography';

export function upright(rows: readonly TableRow[], choices: Choices): readonly TableRow[] {
  if (!choices[MARKS.turn]) return rows;
  if (rows.length > WIDEST_ROW || rows.length * widthOfAll(rows) > MOST_CELLS) {
    throw tooLarge('turned');
  }
  const whole = rows.map((row) => ({ ...row, cells: shownCells(row) }));
  return turned(whole, (at) => at + 1);
}

export function retyped(rows: readonly TableRow[], choices: Choices): readonly TableRow[] {
  const edited = [...rows];
  for (const [id, text = ''] of Object.entries(choices)) {
    const [at, column] = id.split(' ').slice(1).map(Number);
    const row = id === MARKS.cell(at, column) && edited.at(at);
    if (!row) continue;
    const shown = shownCells(row);
    const isRemark = row.remark !== undefined && column >= shown.length - 1;
    const cells = [...(isRemark ? shown : row.cells)];
    cells[column] = withPlainSigns(text).trim();
    const filled = Array.from(cells, (cell = '') => cell);
    edited[at] = withCells(isRemark ? { ...row, remark: undefined } : row, filled);
  }
  return edited;
}
