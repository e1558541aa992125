import { LONGEST_LINE, MOST_TABLES } from '../../limits';
import { lineAt, tooLarge } from '../ReadError';
import { RowList } from './RowList';
import type { Table } from './Table';
import type { TableRow } from './TableRow';

const BEGIN = String.raw`\\begin\{(?:\w?matrix\*?|smallmatrix|(?:array|tabular|longtable)\}(?:\[\w\])?\s?\{(?:[^{}]|\{[^{}]{0,20}\}){0,6000})\}`;
const ENVIRONMENT = new RegExp(String.raw`(${BEGIN})([^]*?)(?:\\end\{|$)`, 'g');
const ROW_END = /\\\\(?:\[\w{1,6}\])?|\\cr\b/;

/** The matrices and tables of a LaTeX text; null if it is none. */
export function tablesInLatex(text: string): Table[] | null {
  if (!text.includes('&') || !text.includes('\\\\')) return null;
  const tables: Table[] = [];
  for (const { 1: begin, 2: body, index } of text.matchAll(ENVIRONMENT)) {
    const rows = rowsOf(body, lineAt(text, index + begin.length));
    if (tables.push({ name: '', rows }) === MOST_TABLES) break;
  }
  if (tables.length > 0) return tables;
  // The rows may have been copied without their environment.
  return /\d ?&.{0,200}\\\\/.test(text) ? [{ name: '', rows: rowsOf(text, 1) }] : null;
}

function rowsOf(body: string, firstLine: number): TableRow[] {
  const rows = new RowList();
  let line = firstLine;
  for (const source of body.replace(/(^|[^\\])%.*/g, '$1').split(ROW_END)) {
    if (source.length > LONGEST_LINE) throw tooLarge('line', line);
    const text = source.replace(/\\(hline|cline\{[\d-]+\}|(top|mid|bottom)rule)/g, '');
    const start = line + lineAt(text, text.length - text.trimStart().length) - 1;
    rows.add({ line: start, cells: text.split('&').map(plain) });
    line += lineAt(text, text.length) - 1;
  }
  return rows.all;
}

function plain(cell: string): string {
  return cell
    .replaceAll('\\infty', '∞')
    .replace(/\\(text\w{0,2}|math\w{2,3}|bf|it|emph|boldsymbol|[,;!])|[${}]/g, '')
    .replace(/_(?=\d)/g, '')
    .replace(/[~\s]+/g, ' ')
    .trim();
}
