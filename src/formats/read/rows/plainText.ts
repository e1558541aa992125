import { checkLines, isFilled, linesOf } from '../lines';
import { SAMPLE_SIZE } from '../sample';
import { delimitedRows, delimiterOf } from './delimited';
import { edgesWrittenIn, listsNeighbours, neighboursIn } from './handwriting';
import { isBracketed, rowsInBrackets } from './literals';
import { RowList } from './RowList';
import type { TableRow } from './TableRow';
import { typedRow } from './typedRow';
import { withoutTypography, withPlainSigns } from './typography';

const LONGEST_SAMPLED = 2000;
/** A line's last figure, and then words in brackets or a comment. */
const REMARK = /\d\s+(?:\(\p{L}{2}[^()]*\)[;,.]?|(?:#|\/\/) .*)\s*$/u;

export function rowsInText(text: string): TableRow[] {
  // Excel's own way to name the delimiter.
  const [hint = '', named] = /^"?sep=([^"\n])"?\n/i.exec(text) ?? [];
  if (named) return delimitedRows(withPlainSigns(text.slice(hint.length - 1)), named);

  const body = withoutTypography(text);
  const sample = linesOfData(body);
  const most = (fits: (line: string) => unknown): boolean =>
    sample.filter(fits).length * 2 >= Math.max(sample.length, 1);
  const hasMany = sample.some((line) => (edgesWrittenIn(line)?.length ?? 0) > 1);
  if (hasMany || most(edgesWrittenIn) || most(isBracketed)) return writtenRows(body, false);
  if (most(neighboursIn) && sample.some(listsNeighbours)) return writtenRows(body, true);
  // Quoted text may hold any mark.
  const delimiter = delimiterOf(
    sample.map((line) => line.replace(/"[^"]*"/g, 'x').slice(0, LONGEST_SAMPLED)),
  );
  return delimiter
    ? delimitedRows(withoutBackslashes(body, delimiter), delimiter)
    : writtenRows(body, false);
}

/** Some programs shield a quote with a backslash. One that ends its cell is a path's last sign. */
function withoutBackslashes(text: string, delimiter: string): string {
  return text.replace(/\\"(?=(.))/g, (whole, next: string) => (next === delimiter ? whole : '""'));
}

/** The lines with numbers, if there are any. */
function linesOfData(text: string): string[] {
  const lines = text
    .split('\n', SAMPLE_SIZE * 10)
    .filter((line) => isFilled(line) && !/^\s*(#|\/\/)/.test(line));
  const numeric = lines.filter((line) => /\d/.test(line));
  return (numeric.length > 0 ? numeric : lines).slice(0, SAMPLE_SIZE);
}

/** Lines with no columns: each is cut by its own punctuation. */
function writtenRows(text: string, keyed: boolean): TableRow[] {
  checkLines(text);
  const rows = new RowList();
  for (const [typed, line] of linesOf(text)) {
    if (!isFilled(typed)) continue;
    const [remark = ''] = REMARK.exec(typed.slice(-LONGEST_SAMPLED)) ?? [];
    const own = typed.slice(0, typed.length - remark.slice(1).length);
    const neighbours = keyed && neighboursIn(own);
    const found: TableRow[] | null | undefined = neighbours
      ? [{ line, cells: neighbours, kind: 'neighbours' }]
      : (edgesWrittenIn(own)?.map((cells) => ({ line, cells, kind: 'edge' })) ??
        rowsInBrackets(own, line));
    for (const row of found ?? [typedRow(own, line)]) {
      rows.add(remark ? { ...row, remark: remark.slice(1).trim() } : row);
    }
  }
  return rows.all;
}
