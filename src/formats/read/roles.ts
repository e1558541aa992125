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
/** `ends` holds both, as `1–2` does; `back` is the weight of the way back. */
export const EDGE_PARTS = ['from', 'to', 'ends', 'weight', 'back', 'direction'] as const;
export type ColumnMark = 'skip' | 'use' | (typeof EDGE_PARTS)[number];

/** The reader's marks are kept among their other choices, under these ids. Rows and columns count from 0. */
export const MARKS = {
  line: (line: number): string => `line ${line}`,
  column: (column: number): string => `column ${column}`,
  /** Its value is the text that was typed instead. One line may hold several rows. */
  cell: (row: number, column: number): string => `cell ${row} ${column}`,
  /** This text means "no road". */
  sign: (text: string): string => `sign ${text}`,
  /** Its value is the first weight's row and column, with a space between. */
  matrix: 'matrix',
  /** Its value is what parts two ends in one cell. */
  joiner: 'joiner',
  /** Rows and columns are swapped. The other marks are on the table as it then stands. */
  turn: 'turn',
};
