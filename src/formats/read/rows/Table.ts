import type { Leftover } from '../leftovers';
import type { TableRow } from './TableRow';

/** A sheet, a variable of a program, or the whole of a text. */
export interface Table {
  /** Empty if it has none. */
  readonly name: string;
  readonly rows: readonly TableRow[];
  /** Absent for anything but a workbook's sheet. */
  readonly hidden?: boolean;
  /** What stands near it and was not read. Only the table that is chosen is asked. */
  readonly leftovers?: () => readonly Leftover[];
}
