import { strFromU8, Unzip, UnzipInflate, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { MOST_BYTES } from '../../limits';
import { withoutGuard } from '../../spreadsheet';
import { Unpacking } from '../../unpack';
import { ReadError, tooLarge } from '../ReadError';
import type { Remarks } from '../Remarks';
import type { TableRow } from './plainText';

/** The library fills the whole rectangle up to a sheet's farthest cell. */
const MOST_CELLS = 5_000_000;

/** The rows of an .xlsx file's sheet. The reader chooses the sheet if several hold anything. */
export async function workbookRows(bytes: Uint8Array, remarks: Remarks): Promise<TableRow[]> {
  if (bytes.length > MOST_BYTES) throw tooLarge('bytes');
  let sheets;
  try {
    // Packed again without compression, so that the library meets only what was counted.
    sheets = await readXlsxFile(zipSync(partsOf(bytes), { level: 0 }).slice().buffer);
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError(
      'unknown-format',
      null,
      'це не книга Excel (.xlsx), або її пошкоджено. Скопіюйте саму таблицю і вставте її як текст.',
    );
  }

  const filled = sheets.filter(({ data }) => data.length > 0);
  const name =
    filled.length > 1 &&
    remarks.ask(
      'sheet',
      'У книзі кілька заповнених аркушів.',
      filled.map(({ sheet }) => [sheet, sheet]),
    );
  const { data = [] } = filled.find(({ sheet }) => sheet === name) ?? filled.at(0) ?? {};
  return data.map((cells, at) => ({ line: at + 1, cells: cells.map(textOfCell) }));
}

function textOfCell(cell: unknown): string {
  if (cell instanceof Date) return cell.toLocaleDateString('uk', { timeZone: 'UTC' });
  // A stored 1.125 is a fraction for certain; the extra zero keeps it from looking like 1125.
  if (typeof cell === 'number') {
    return String(Number(cell.toPrecision(15))).replace(/\.\d{3}$/, '$&0');
  }
  return typeof cell === 'string' || typeof cell === 'boolean'
    ? withoutGuard(String(cell).trim())
    : '';
}

function partsOf(bytes: Uint8Array): Record<string, Uint8Array> {
  const unpacking = new Unpacking();
  const parts: [string, () => Uint8Array][] = [];
  const unzip = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    const { receive, bytes: whole } = unpacking.collect();
    file.ondata = (error, chunk) => {
      if (error) throw error;
      receive(chunk);
    };
    parts.push([file.name, whole]);
    file.start();
  });
  unzip.register(UnzipInflate);
  unpacking.feed(bytes, unzip);

  const unpacked = parts.map(([name, whole]) => [name, whole()] as const);
  if (unpacked.reduce((cells, [, xml]) => cells + extentOf(strFromU8(xml)), 0) > MOST_CELLS) {
    throw new ReadError(
      'too-large',
      null,
      'аркуші книги завеликі: межа — 5 мільйонів клітинок разом із порожніми. Видаліть зайві рядки й стовпці поза таблицею.',
    );
  }
  return Object.fromEntries(unpacked);
}

function extentOf(xml: string): number {
  let [rows, columns] = [0, 1];
  for (const [, letters, row] of xml.matchAll(/\sr\s*=\s*["']([A-Z]*)(\d+)["']/g)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => column * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}
