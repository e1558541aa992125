import { withoutGuard } from '../../spreadsheet';
import { UNCOMPUTED } from '../excelDamage';
import { walkXml, type Tag } from '../grammars/xml';
import { certainFraction } from '../numbers';
import type { TableRow } from './TableRow';
import { withPlainSigns } from './typography';

export type Shown = 'number' | 'date' | 'time';

/** What the sheets of a workbook share. */
export interface Book {
  readonly strings: readonly string[];
  /** What each style of a cell shows a number as. */
  readonly styles: readonly Shown[];
  /** Counts cells against the limit. */
  readonly spend: (cells: number) => void;
}

/** By line, then by column from 0. */
type Cells = Map<number, Map<number, string>>;

const DAY = 86_400_000;
const EXCEL_EPOCH = Date.UTC(1899, 11, 30);

function addressOf(reference = ''): { line: number; column: number } | null {
  const [, letters, line] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference) ?? [];
  if (!letters) return null;
  const column = [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
  return { line: Number(line), column: column - 1 };
}

/** A piece of a string. `rPh` holds how it is pronounced. */
export const isText = ({ name, parent }: Tag): boolean => name === 't' && parent?.name !== 'rPh';

/** The rows that hold anything, all of one width. */
export function rowsOfSheet(xml: string, book: Book): TableRow[] {
  const cells: Cells = new Map();
  const merges: string[] = [];
  let [line, column, width] = [0, -1, 0];
  let [value, isFormula] = ['', false];
  walkXml(xml, {
    open({ name, attributes }) {
      if (name === 'mergeCell') merges.push(attributes.ref ?? '');
      if (name === 'row') [line, column] = [Number(attributes.r) || line + 1, -1];
      if (name !== 'c') return;
      column = addressOf(attributes.r)?.column ?? column + 1;
      [value, isFormula] = ['', false];
    },
    close(tag) {
      if (tag.name === 'v' || isText(tag)) value += tag.text;
      isFormula ||= tag.name === 'f';
      const text = tag.name === 'c' && textOf(tag, value, isFormula, book);
      if (!text) return;
      cells.set(line, (cells.get(line) ?? new Map<number, string>()).set(column, text));
      width = Math.max(width, column + 1);
    },
  });
  book.spend(cells.size * width);
  unmerge(cells, merges, book);
  return [...cells].map(([at, row]) => ({
    line: at,
    cells: Array.from({ length: width }, (_, place) => row.get(place) ?? ''),
  }));
}

function textOf(
  { attributes: { t = 'n', s } }: Tag,
  value: string,
  isFormula: boolean,
  book: Book,
): string {
  if (value === '') return isFormula && t !== 'str' ? UNCOMPUTED : '';
  if (t === 'b') return String(value === '1');
  if (t === 'd') return value.slice(0, 10);
  if (t !== 'n') return plainText(t === 's' ? (book.strings[Number(value)] ?? '') : value);
  const days = Number(value);
  const shown = book.styles[Number(s)];
  if (shown === 'time') return timeOf(Math.round((days * DAY) / 1000));
  if (shown !== 'date') return certainFraction(String(Number(days.toPrecision(15))));
  return new Date(EXCEL_EPOCH + days * DAY).toLocaleDateString('uk', { timeZone: 'UTC' });
}

/** A workbook writes what XML cannot hold by its code: a carriage return is `_x000D_`. */
function plainText(stored: string): string {
  const text = stored.replace(/_x([\dA-F]{4})_/gi, (_, code: string) =>
    String.fromCharCode(parseInt(code, 16)),
  );
  return withoutGuard(withPlainSigns(text).trim());
}

/** Minutes, if they are whole. A third of one has no exact weight, so it stays a time. */
function timeOf(seconds: number): string {
  if (seconds % 60 === 0) return `${seconds / 60} хв`;
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** A merged cell counts for each of its rows. */
function unmerge(cells: Cells, merges: readonly string[], book: Book): void {
  const areas = merges.flatMap((range) => {
    const [from, to] = range.split(':').map(addressOf);
    return from && to ? [{ from, to }] : [];
  });
  const grouping = new Set(
    areas.filter(({ from, to }) => to.column > from.column).map(({ from }) => from.line),
  );
  for (const { from, to } of areas) {
    const text = cells.get(from.line)?.get(from.column);
    if (!text || to.line <= from.line) continue;
    book.spend(to.line - from.line);
    for (let line = from.line + 1; line <= to.line; line++) cells.get(line)?.set(from.column, text);
    // Beside a heading over several columns, it belongs with the headings under that one.
    if (grouping.has(from.line) && to.column === from.column) {
      cells.get(from.line)?.delete(from.column);
    }
  }
}
