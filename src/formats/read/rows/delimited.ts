import Papa from 'papaparse';
import { withoutGuard } from '../../spreadsheet';
import { checkLines } from '../lines';
import { ReadError } from '../ReadError';
import { RowList } from './RowList';
import type { TableRow } from './TableRow';

/** Counts above a table keep their spaces, whatever divides its cells. */
const COUNTS = /^\d+( \d+){1,3}$/;

/** The mark that most lines are divided by; null for spaces. */
export function delimiterOf(lines: readonly string[]): string | null {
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
  return cells.length > 1 || (line.includes(mark) && !cells[0]?.trim().includes(' '));
}

/** `A,B,2` and `1, 2, 3` are; `A B 0,1` and `0 2,5 1,5` have decimal commas. */
function isCommaSeparated(line: string): boolean {
  const text = line.trim().replace(/,$/, '');
  return /\D,|,\D|^,|,\d*(\.\d+)?,/.test(text) || (line.includes(',') && !text.includes(' '));
}

export function delimitedRows(text: string, delimiter: string): TableRow[] {
  checkLines(text);
  const body = delimiter === '|' ? withoutFrame(text) : text;
  const rows = new RowList();
  let line = 1;
  Papa.parse<string[]>(withInnerQuotesEscaped(body, delimiter), {
    delimiter,
    newline: '\n',
    // The fast mode cuts the whole text into lines at once.
    fastMode: false,
    step({ data, errors }) {
      if (errors.some(({ code }) => code === 'MissingQuotes')) {
        throw new ReadError('syntax', line, 'лапки відкрито, але не закрито.');
      }
      const cells = data.map(cleanCell);
      rows.add({
        line,
        cells: cells.length === 1 && COUNTS.test(cells[0]) ? cells[0].split(' ') : cells,
      });
      line += data.join('').split('\n').length;
    },
  });
  return rows.all;
}

/** In `"Нова" пошта` the quotes belong to the name, though the parser would take them as its own. */
function withInnerQuotesEscaped(text: string, delimiter: string): string {
  const ends = String.raw`\n\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const wellQuoted = `"[^"]*(?:""[^"]*){0,200}" *(?=[${ends}]|$)`;
  const quotedAtFirst = `"[^"${ends}]*"[^${ends}]+`;
  if (!new RegExp(`(^|[${ends}])(?!"[^"]*"")${quotedAtFirst}`, 'u').test(text)) return text;
  return text.replace(
    new RegExp(`(^|[${ends}])(?:${wellQuoted}|(${quotedAtFirst}))`, 'gu'),
    (whole, before: string, cell?: string) =>
      cell ? `${before}"${cell.replaceAll('"', '""')}"` : whole,
  );
}

/** A Markdown or ASCII table has rules between its rows, and bars at its sides. */
function withoutFrame(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trim())
    .map((line) =>
      /^[-|:+= ]+$/.test(line) && /---|:-|-:|===/.test(line)
        ? ''
        : line.replace(/^\|(.*)\|$/, '$1'),
    )
    .join('\n');
}

function cleanCell(cell: string): string {
  if (cell === '') return cell;
  const trimmed = cell.trim();
  // The parser leaves the quotes on a cell that starts with a space.
  return withoutGuard(cell.startsWith(' ') ? trimmed.replace(/^"([^"]*)"$/, '$1') : trimmed);
}
