import type { Draft } from '../Draft';
import { HEADINGS } from '../headings';
import type { SheetReading } from '../layouts/layout';
import { leave } from '../leftovers';
import { checkObeyed, markedReading } from '../marked';
import { retyped, upright } from '../marked/edits';
import { numberIn } from '../numbers';
import { ReadError } from '../ReadError';
import type { Remarks } from '../Remarks';
import { MARKS } from '../roles';
import type { Table } from '../rows/Table';
import type { TableRow } from '../rows/TableRow';
import { SAMPLE_SIZE } from '../sample';
import { chooseReading } from './chooseReading';
import { chooseTable } from './chooseTable';
import { readingsOf } from './readings';
import { trim } from './trim';

/** Reads one of the tables as the reader has marked it, or else in the layout that fits it best. Says which. */
export function readTables(tables: readonly Table[], draft: Draft): string {
  const { remarks } = draft;
  const { table, sheet } = chooseTable(tables, remarks);
  for (const leftover of table.leftovers?.() ?? []) leave(leftover, remarks);
  remarks.roles = { rows: sheet.rows, of: () => [] };
  const shown = retyped(upright(sheet.rows, remarks.choices), remarks.choices);
  remarks.roles = { rows: shown, of: () => [] };
  const own = new Set(table.rows);
  const rows = shown.filter(
    ({ line }, at) =>
      (table.rows.length === sheet.rows.length || own.has(sheet.rows[at])) &&
      remarks.choices[MARKS.line(line)] !== 'skip',
  );

  const reading = markedReading(rows, shown, remarks) ?? bestReading(rows, remarks);
  remarks.roles = { rows: shown, of: reading.rolesOf };
  if (reading.source) draft.source = { name: reading.source.name, line: reading.source.row.line };
  reading.read(draft);
  checkObeyed(rows, reading, remarks.choices);
  return reading.description;
}

function isHeadings({ cells }: TableRow): boolean {
  const known = [HEADINGS.from, HEADINGS.weight, HEADINGS.edge];
  const isKnown = (cell: string): boolean => known.some((heading) => heading.test(cell));
  return cells.some(isKnown) && cells.every((cell) => numberIn(cell) === null);
}

function bestReading(all: readonly TableRow[], remarks: Remarks): SheetReading {
  const trimmed = trim(all, remarks);
  const { rows, source } = trimmed;
  if (rows.length === 0) {
    throw new ReadError('empty', null, 'тут немає ні списку ребер, ні матриці ваг.');
  }
  if (rows.length === 1 && isHeadings(rows[0])) {
    throw new ReadError('empty', null, 'у таблиці є лише заголовки, а ребер немає.');
  }
  const isData = remarks.choices[MARKS.line(rows[0].line)] === 'use';
  const { description, read, rolesAt } = chooseReading(
    readingsOf(trimmed).filter(({ header }) => !isData || header === 'none'),
    rows.length <= SAMPLE_SIZE,
    remarks,
  );
  return { description, read, source, rolesOf: (row) => trimmed.rolesOf(row, rolesAt) };
}
