// The input as the preview draws it: a table's rows, with each cell's role.
import type { Remarks } from '../../../formats/read/Remarks';
import { MARKS, type Role } from '../../../formats/read/roles';
import { widthOf } from '../../../formats/read/rows/TableRow';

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
const LONGEST_CELL = 60;

export function sheetOf(
  { roles, troubled, choices }: Remarks,
  refused: number | null,
): Sheet | null {
  const all = roles?.rows.filter(widthOf) ?? [];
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
    const cells = row.cells
      .slice(0, Math.min(widthOf(row), MOST_SHOWN_COLUMNS))
      .map((text, column) => ({ text, role: own.at(column) ?? null }))
      .concat(row.remark ? { text: row.remark, role: null } : [])
      .map(({ text, role }) => ({ text: text.slice(0, LONGEST_CELL), role }));
    return { line: row.line, at, cells, troubled: isTroubled(row.line) };
  });
  return {
    rows,
    height: all.length,
    isCut: shown.some(([, row]) => widthOf(row) > MOST_SHOWN_COLUMNS),
  };
}
