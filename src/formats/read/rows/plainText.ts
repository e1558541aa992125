import Papa from 'papaparse';
import { MOST_LINES } from '../../limits';
import { CSV_HEADER, withoutGuard } from '../../spreadsheet';
import { edgesWrittenIn, withoutListMarkers } from './handwriting';
import { ReadError, tooLarge } from '../ReadError';

/** A line of a table, from any source. */
export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
  /** The line as typed, when nothing but spaces divides it: names may then span cells. */
  readonly typed?: string;
}

const SAMPLE_LINES = 200;
/** A row copied from a program: [0, 5, 2], {0, 5, 2} or (1, 2, 4). */
const BRACKETED = /^[[({].*[\])}]$/;

export function splitRows(text: string): TableRow[] {
  if (text.split('\n', MOST_LINES + 2).length > MOST_LINES + 1) throw tooLarge('lines');
  // Excel's own way to name the delimiter.
  const [hint = '', named] = /^"?sep=(.)"?\n/i.exec(text) ?? [];
  if (named) return delimitedRows(text.slice(hint.length - 1), named);
  if (text.startsWith(CSV_HEADER.join(';'))) return delimitedRows(text, ';');

  const body = withoutListMarkers(text);
  const sample = sampleOf(body);
  const written = sample.filter(edgesWrittenIn).length * 2 >= Math.max(sample.length, 1);
  const delimiter = written ? null : delimiterOf(sample);
  if (!delimiter) {
    return body
      .split('\n')
      .flatMap(
        (line, at): TableRow | TableRow[] =>
          edgesWrittenIn(line)?.map((cells) => ({ line: at + 1, cells })) ?? typedRow(line, at + 1),
      );
  }
  // A Markdown table has a rule under its header.
  return delimitedRows(
    delimiter === '|' ? body.replace(/^[|: ]*---[-|: ]*$/m, '') : body,
    delimiter,
  );
}

/** The first lines with numbers in them, with quoted text blanked out. */
function sampleOf(text: string): string[] {
  return text
    .split('\n', SAMPLE_LINES * 10)
    .filter((line) => /\d/.test(line) && !/^\s*(#|\/\/)/.test(line))
    .slice(0, SAMPLE_LINES)
    .map((line) => line.replace(/"[^"]*"/g, 'x'));
}

/** The mark that most lines are divided by; null for spaces. */
function delimiterOf(lines: readonly string[]): string | null {
  const most = (fits: (line: string) => boolean): boolean => {
    // A lone number, or a title, has no delimiter of any kind and so does not vote.
    const voting = lines.filter((line, at) => fits(line) || (at > 1 && !/^\s*\d+\s*$/.test(line)));
    const votes = voting.filter(fits).length;
    return (
      votes > 0 && votes * 2 >= voting.length && (lines.length < 2 || lines.slice(1).some(fits))
    );
  };
  const inside = (mark: string): boolean => most((line) => dividedBy(mark, line));
  return [';', '\t', '|'].find(inside) ?? (most(isCommaSeparated) ? ',' : null);
}

function dividedBy(mark: string, line: string): boolean {
  const cells = line.split(mark).filter((cell) => cell.trim() !== '');
  // `1 2 4;` has only punctuation, and a leading tab only indents.
  return cells.length > 1 || (line.includes(mark) && !cells[0].trim().includes(' '));
}

/** `A,B,2` and `1, 2, 3` are; `A B 0,1` and `0 2,5 1,5` have decimal commas. */
function isCommaSeparated(line: string): boolean {
  const text = line.trim().replace(/,$/, '');
  if (BRACKETED.test(text)) return false;
  return /\D,|,\D|^,|,\d*(\.\d+)?,/.test(text) || (line.includes(',') && !text.includes(' '));
}

function delimitedRows(text: string, delimiter: string): TableRow[] {
  const { data, errors } = Papa.parse<string[]>(text, { delimiter, newline: '\n' });
  let line = 1;
  const rows = data.map((cells): TableRow => {
    const row = { line, cells: cells.map(cleanCell) };
    line += cells.join('').split('\n').length;
    return row;
  });
  // A stray quote swallows the lines after it; one inside a line, as in "Нова" пошта, is harmless.
  const open = errors.find(({ code }) => code === 'MissingQuotes');
  if (open) {
    throw new ReadError(
      'syntax',
      rows[open.row ?? 0]?.line ?? 1,
      'лапки відкрито, але не закрито.',
    );
  }
  return rows;
}

function cleanCell(cell: string): string {
  const trimmed = cell.replace(/[\u200b\u200e\u200f]/g, '').trim();
  // The parser leaves the quotes on a cell that starts with a space.
  return withoutGuard(cell.startsWith(' ') ? trimmed.replace(/^"([^"]*)"$/, '$1') : trimmed);
}

export function typedRow(text: string, line: number): TableRow {
  let typed = text
    .replace(/[\u200b\u200e\u200f]/g, '')
    .trim()
    .replace(/[;,.]$/, '');
  if (BRACKETED.test(typed)) {
    typed = typed
      .replace(/[[\](){}]/g, ' ')
      .replaceAll(',', ' ')
      .trim();
  }
  // A no-break space keeps 1 020 together; anywhere else it is a space.
  typed = typed.replace(/(?<!\d)\u00a0|\u00a0(?!\d{3}(?!\d))/g, ' ');
  const cells = [...typed.matchAll(/"([^"]*)"|«([^»«]*)»|([^ \t]+)/g)].map(
    ([, a, b, c]) => a ?? b ?? c,
  );
  return { line, cells, typed };
}

/** Without empty cells at its end. */
export function filledCells({ cells }: TableRow): readonly string[] {
  return cells.slice(0, cells.findLastIndex((cell) => cell !== '') + 1);
}

export function textOf(row: TableRow): string {
  return row.typed ?? row.cells.filter(Boolean).join(' ');
}
