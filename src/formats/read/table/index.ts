import type { Draft } from '../Draft';
import { isOwnCsv, readOwnCsv } from '../layouts/edgeList';
import { leave } from '../leftovers';
import { ReadError } from '../ReadError';
import { MARKS } from '../roles';
import type { Table } from '../rows/Table';
import { widthOf } from '../rows/TableRow';
import { SAMPLE_SIZE } from '../sample';
import { chooseReading } from './chooseReading';
import { chooseTable } from './chooseTable';
import { markedReading } from './marked';
import { readingsOf } from './readings';
import { trim } from './trim';

/** Reads one of the tables as the reader has marked it, or else in the layout that fits it best. Says which. */
export function readTables(tables: readonly Table[], draft: Draft): string {
  const { remarks } = draft;
  const own = tables.at(0)?.rows.filter(widthOf) ?? [];
  if (tables.length === 1 && own.length > 1 && isOwnCsv(own[0])) return readOwnCsv(own, draft);

  const { table, sheet } = chooseTable(tables, remarks);
  for (const leftover of table.leftovers?.() ?? []) leave(leftover, remarks);
  const trimmed = trim(table.rows, remarks);
  const { rows, source } = trimmed;
  remarks.roles = { rows: sheet.rows, of: () => [] };
  if (rows.length === 0) {
    throw new ReadError('empty', null, 'тут немає ні списку ребер, ні матриці ваг.');
  }
  if (source) draft.source = { name: source.name, line: source.row.line };

  const isData = remarks.choices[MARKS.line(rows[0].line)] === 'use';
  const reading =
    markedReading(trimmed, remarks) ??
    chooseReading(
      readingsOf(trimmed).filter(({ header }) => !isData || header === 'none'),
      rows.length <= SAMPLE_SIZE,
      remarks,
    );
  remarks.roles = { rows: sheet.rows, of: (row) => trimmed.rolesOf(row, reading.rolesAt) };
  reading.read(draft);
  return reading.description;
}
