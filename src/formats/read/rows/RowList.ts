import { LARGEST_MATRIX, MOST_FILLED_LINES, WIDEST_ROW } from '../../limits';
import { tooLarge } from '../ReadError';
import type { TableRow } from './TableRow';

export function checkWidth({ cells, line }: TableRow): void {
  if (cells.length > WIDEST_ROW) throw tooLarge('row', line);
}

/** Rows as they are built. It stops at the limit, since one line of text may give many. */
export class RowList {
  readonly all: TableRow[] = [];

  add(row: TableRow): void {
    checkWidth(row);
    // An empty row counts only in a matrix with no names.
    if (!row.cells.some(Boolean) && (row.cells.length < 2 || this.all.length > LARGEST_MATRIX)) {
      return;
    }
    if (this.all.push(row) > MOST_FILLED_LINES + LARGEST_MATRIX) throw tooLarge('filledLines');
  }
}
