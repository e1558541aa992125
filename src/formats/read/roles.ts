// What a reading took each cell for, and what the reader may say instead.
import type { TableRow } from './rows/TableRow';

/** `heading` is whatever tells of the table: headings, counts, row numbers. Null is unused. */
export type Role = 'vertex' | 'weight' | 'heading' | null;

/** A row's roles are worked out only when it is shown, so a large file pays nothing for them. */
export interface Roles {
  /** The whole sheet or text. */
  readonly rows: readonly TableRow[];
  readonly of: (row: TableRow) => readonly Role[];
}

/** `use` makes it data, `keep` only answers a doubt. */
export type LineMark = 'skip' | 'use' | 'keep';
/** `ends` holds both, as `1–2` does. */
export type ColumnMark = 'skip' | 'use' | 'from' | 'to' | 'ends' | 'weight' | 'direction';

/** The reader's marks are kept among their other choices, under these ids. Columns count from 0. */
export const MARKS = {
  line: (line: number): string => `line ${line}`,
  column: (column: number): string => `column ${column}`,
  /** Its value is the first weight's line and column, with a space between. */
  matrix: 'matrix',
};

export const isMark = (id: string): boolean => /^(line|column|matrix)\b/.test(id);
