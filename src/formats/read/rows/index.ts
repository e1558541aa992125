import { CSV_HEADER } from '../../spreadsheet';
import { delimitedRows } from './delimited';
import { tablesInLatex } from './latex';
import { tablesInProgram } from './literals';
import { rowsInText } from './plainText';
import type { Table } from './Table';

/** Text as rows of cells, whatever it was copied from. */
export function tablesInText(text: string): Table[] {
  if (text.startsWith(CSV_HEADER.join(';'))) return [{ name: '', rows: delimitedRows(text, ';') }];
  return tablesInLatex(text) ?? tablesInProgram(text) ?? [{ name: '', rows: rowsInText(text) }];
}
