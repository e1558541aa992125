// The input as the preview draws it: a table's rows, with each cell's role.
import type { Remarks } from '../../../formats/read/Remarks';
import { MARKS, type Role } from '../../../formats/read/roles';
import { shownCells, widthOf } from '../../../formats/read/rows/TableRow';

export interface ShownRow {
  readonly line: number;
  /** Its place among all the rows. */
  readonly at: number;
  readonly cells: readonly { readonly text: string; readonly role: Role }[];
  /** A note, a question, a refusal or a mark of the reader's is about it. */
  readonly troubled: boolean;
}

export interface Sheet {
  /** The first rows, the last and the troubled. */
  readonly rows: readonly ShownRow[];
  readonly height: number;
  /** Some rows have more columns than are shown. */
  readonly isCut: boolean;
}

const FIRST_ROWS = 200;
const LAST_ROWS = 3;
/** A program may have all its rows on one troubled line. */
const MOST_ROWS = 600;
const MOST_SHOWN_COLUMNS = 40;
const LONGEST_CELL = 300;

export function sheetOf(
  { roles, troubled, choices }: Remarks,
  refused: number | null,
): Sheet | null {
  // An empty row is shown, since it may be a matrix's, unless only such rows follow it.
  const all = roles?.rows.slice(0, roles.rows.findLastIndex(widthOf) + 1) ?? [];
  if (!roles || all.length === 0) return null;
  const isTroubled = (line: number): boolean =>
    line === refused || troubled.has(line) || MARKS.line(line) in choices;
  const shown = all
    .flatMap((row, at) =>
      at < FIRST_ROWS || at >= all.length - LAST_ROWS || isTroubled(row.line)
        ? [[at, row] as const]
        : [],
    )
    .slice(0, MOST_ROWS);
  const rows = shown.map(([at, row]) => {
    const own = roles.of(row);
    const cells = shownCells(row)
      .slice(0, MOST_SHOWN_COLUMNS)
      .map((text, column) => ({ text: text.slice(0, LONGEST_CELL), role: own[column] ?? null }));
    return { line: row.line, at, cells, troubled: isTroubled(row.line) };
  });
  return {
    rows,
    height: all.length,
    isCut: shown.some(([, row]) => widthOf(row) > MOST_SHOWN_COLUMNS),
  };
}
