import type { Draft } from '../Draft';
import { isOwnCsv, readOwnCsv } from '../layouts/edgeList';
import { leave } from '../leftovers';
import { ReadError } from '../ReadError';
import { widthOf, type Table } from '../rows/TableRow';
import { SAMPLE_SIZE } from '../sample';
import { chooseReading } from './chooseReading';
import { chooseTable } from './chooseTable';
import { trimMargins } from './margins';
import { readingsOf } from './readings';

/** Reads one of the tables in the layout that fits it best, and says which that was. */
export function readTables(tables: readonly Table[], draft: Draft): string {
  const { remarks } = draft;
  const rows = tables.at(0)?.rows.filter(widthOf) ?? [];
  if (tables.length === 1 && rows.length > 1 && isOwnCsv(rows[0])) return readOwnCsv(rows, draft);

  const table = chooseTable(tables, remarks);
  for (const leftover of table.leftovers?.() ?? []) leave(leftover, remarks);
  const trimmed = trimMargins(table.rows, remarks);
  if (trimmed.rows.length === 0) {
    throw new ReadError('empty', null, 'тут немає ні списку ребер, ні матриці ваг.');
  }
  draft.source = trimmed.source;
  const reading = chooseReading(readingsOf(trimmed), trimmed.rows.length <= SAMPLE_SIZE, remarks);
  reading.read(draft);
  return reading.description;
}
