import type { Draft } from '../Draft';
import type { Role } from '../roles';
import type { TableRow } from '../rows/TableRow';

/** One way in which a layout can read the rows. */
export interface Offer {
  /** How well the rows agree with it: about 10 for rows that fit, and more with names or a shape. */
  readonly evidence: number;
  /** It takes the first row for headings. */
  readonly headed: boolean;
  /** Finishes the sentence «Це …». */
  readonly description: string;
  readonly size: Size;
  /** Throws the fault that the rows have in this layout. */
  readonly read: (draft: Draft) => void;
  /** Of the row at this place among those that the layout was given. */
  readonly rolesAt: (at: number) => readonly Role[];
}

/** A reading of a sheet's own rows, whether it was marked or guessed. */
export interface SheetReading {
  readonly description: string;
  readonly source?: { readonly row: TableRow; readonly name: string } | null;
  /** The rows that have a note of their own. */
  readonly skipped?: ReadonlySet<TableRow>;
  readonly read: (draft: Draft) => void;
  readonly rolesOf: (row: TableRow) => readonly Role[];
}

/** What counts above the table must agree with. */
export type Size =
  | { readonly kind: 'square'; readonly names: readonly string[] }
  | {
      readonly kind: 'list';
      /** Those of a sample, unless `whole`. */
      readonly names: readonly string[];
      readonly whole: boolean;
      readonly edges: number;
    };

/** It always offers something, so that a reader who picks it learns what is wrong. */
export type Layout = (rows: readonly TableRow[]) => Offer[];
