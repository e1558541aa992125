// The lines round a table that are no part of it: comments, titles, totals and the start vertex.
import { LONE_VERTEX, ONE_WAY, TWO_WAY } from '../../spreadsheet';
import { POINTS } from '../evidence';
import { HEADINGS, headsEdges } from '../headings';
import { isSign } from '../layouts/edgeList/columns';
import { isPair } from '../layouts/edgeList/typedEdge';
import { isNumbering } from '../layouts/matrix/naming';
import { leave, type Leftover } from '../leftovers';
import { isValue } from '../noRoad';
import { isCount, numberIn } from '../numbers';
import type { Remarks } from '../Remarks';
import { MARKS } from '../roles';
import { filledCells, textOf, type TableRow } from '../rows/TableRow';
import { sampleOf, shareOf } from '../sample';

export interface Margins {
  readonly skipped: ReadonlySet<TableRow>;
  /** For the first of the other rows being a title after all, or against. */
  readonly titleEvidence: number;
  /** A line such as «Початкова вершина: 4», and the vertex that it names. */
  readonly source: { readonly row: TableRow; readonly name: string } | null;
}

// cspell:ignore итог итого всего вариант таблица
export const TOTAL = /^(разом|усього|всього|сума|підсумок|итого?|всего|total|sum|Σ|∑):?$/i;
const SOURCE =
  /^(?:(?:початкова вершина|початковий вузол|початок|старт)[-–—:= ]+|(?:start|source) ?[:=] ?)(\S.*)$/i;
const CAPTION =
  /^((таблиця|варіант|група|завдання|задача|лабораторна|рисунок|рис\.|вариант|таблица)[ :№]|[nm] ?= ?\d+$)/i;
/** «Кінцева вершина: 3», «Довжина = 6». */
const LABELLED = /^\p{L}{3}[\p{L}’' ]*[:=]/u;
const OWN_WORDS = [ONE_WAY, TWO_WAY, LONE_VERTEX];
const MOST_TITLE_LINES = 10;
const MOST_FOOTER_LINES = 40;
/** In place of evidence, for a row that is a title whatever the layout. */
const SURELY = Infinity;

const wordsOf = ({ cells }: TableRow): string[] => cells.filter(Boolean);

export function isCaption(row: TableRow): boolean {
  return (row.typed !== undefined || wordsOf(row).length < 3) && CAPTION.test(textOf(row));
}

export function noteSkipped(row: TableRow, kind: Leftover['kind'], remarks: Remarks): void {
  leave({ kind, line: row.line, text: textOf(row) }, remarks);
}

/** Notes each line that it skips. It never skips one that the reader, or our own export, calls data. */
export function marginsOf(
  filled: readonly TableRow[],
  remarks: Remarks,
  isEdge?: (row: TableRow) => boolean,
): Margins {
  const skipped = new Set<TableRow>();
  const isFree = ({ line, cells }: TableRow): boolean =>
    remarks.choices[MARKS.line(line)] !== 'use' && !OWN_WORDS.includes(cells[3]);
  const skip = (row: TableRow, kind: Leftover['kind']): void => {
    skipped.add(row);
    noteSkipped(row, kind, remarks);
  };
  const [source = null] = [...filled.slice(0, MOST_TITLE_LINES), ...filled.slice(-MOST_TITLE_LINES)]
    .filter(isFree)
    .flatMap((row) => {
      const name = sourceIn(row);
      return name === null ? [] : { row, name };
    });
  if (source) skipped.add(source.row);
  for (const row of filled.filter(isComment).filter(isFree)) skip(row, 'comment');
  const rows = filled.filter((row) => !skipped.has(row));

  const isLoose = (row: TableRow): boolean => isFree(row) && !isEdge?.(row);
  let titleEvidence = POINTS.noTitle;
  for (let count = 0; count < MOST_TITLE_LINES && rows.length > 1 && isLoose(rows[0]); count++) {
    const evidence = evidenceOfTitle(rows);
    if (evidence !== SURELY) {
      titleEvidence = evidence;
      break;
    }
    skip(rows[0], 'title');
    rows.shift();
  }
  const footers: TableRow[] = [];
  while (footers.length < MOST_FOOTER_LINES && rows.length > 1) {
    if (!isLoose(rows[rows.length - 1]) || !isFooter(rows)) break;
    footers.unshift(...rows.splice(-1));
  }
  for (const row of footers) skip(row, 'footer');
  for (const row of laterHeadings(rows, remarks).filter(isFree)) skip(row, 'title');
  return { skipped, titleEvidence, source };
}

/** Reports repeat a table's headings on each page, and number its columns under them. */
function laterHeadings([header, ...body]: readonly TableRow[], remarks: Remarks): TableRow[] {
  if (body.length < 2 || wordsOf(header).length < 2 || wordsOf(header).some(isValue)) return [];
  const numbers = wordsOf(body[0]);
  const counts =
    numbers.length === wordsOf(header).length && numbers[0] === '1' && isNumbering(numbers);
  // Among numbered vertices `1 2 3` may as well be an edge.
  const isAlone =
    counts &&
    sampleOf(body).every((row) => textOf(row) === textOf(body[0]) || !wordsOf(row).every(isValue));
  if (counts && !isAlone && numbers.length > 2) {
    const { line } = body[0];
    remarks.note('numbering', `Рядок ${line} прочитано як дані, а не як номери стовпців.`, line);
  }
  const repeats = [header, ...(isAlone ? [body[0]] : [])].map(textOf);
  return body.filter(
    (row) => (row.cells[0] === header.cells[0] || isAlone) && repeats.includes(textOf(row)),
  );
}

function sourceIn(row: TableRow): string | null {
  const [, name] = SOURCE.exec(textOf(row)) ?? [];
  // «Старт Львів 5» is an edge from a vertex called «Старт», and «Початок Кінець Вага» a header.
  if (!name || / (\d[\d.,]*|\S+ \S+)$|кін/i.test(name)) return null;
  return row.typed !== undefined || wordsOf(row).length < 3 ? name : null;
}

/** In columns a name, or the heading of row numbers, may start with # too. */
function isComment(row: TableRow): boolean {
  if (row.kind || !/^(#|\/\/|%)/.test(row.cells[0])) return false;
  const words = wordsOf(row);
  return (
    row.typed !== undefined ||
    words.length < 2 ||
    (row.cells[0].includes(' ') && !words.some(isValue) && words.length < 3)
  );
}

/** Whether the row's first words are vertices of other rows: then it is data, however faulty. */
function namesVertices(row: TableRow, rows: readonly TableRow[]): boolean {
  const ends = wordsOf(row).slice(0, 2);
  const words = new Set(ends.filter((word) => !isValue(word)));
  return rows.some((other) => other !== row && other.cells.some((cell) => words.has(cell)));
}

function evidenceOfTitle(rows: readonly TableRow[]): number {
  const [row, next] = rows;
  const words = wordsOf(row);
  const surelyIf = (sure: boolean): number => (sure ? SURELY : POINTS.noTitle);
  const isCounts = words.length <= 4 && words.every(isCount);
  const isOverHeadings =
    rows.slice(0, MOST_TITLE_LINES).findIndex((each) => headsEdges(filledCells(each))) > 0;
  if (isOverHeadings && !isCounts && !namesVertices(row, rows)) return SURELY;
  if (row.kind || words.every(isValue) || namesVertices(row, rows)) return POINTS.noTitle;
  // «Варіант» also heads a row of edges.
  if (words.length > 2 && words.slice(1).every(isPair)) return POINTS.noTitle;
  if (CAPTION.test(textOf(row))) return SURELY;
  if (!/\p{L}{3}/u.test(textOf(row))) return POINTS.noTitle;
  const apart = next.line > row.line + 1 && rows.length > 2 && rows[2].line === next.line + 1;
  if (row.typed === undefined) {
    const narrower = words.length < Math.min(3, wordsOf(rows[rows.length - 1]).length);
    const overNames = wordsOf(next).every((word) => !isValue(word));
    const isOverVariants = words.some((word) => HEADINGS.variant.test(word));
    return surelyIf(
      words.length === 1 ||
        (narrower && (apart || overNames || isOverVariants || words[1].includes(' '))),
    );
  }
  // Typed lines have no columns to go by: a title is what does not end like an edge.
  const last = words[words.length - 1];
  // A figure before the last word is a weight with its unit, unless that word ends a sentence.
  const isSentence = words.length > 4 && /^\p{L}{5}/u.test(last) && !isValue(last);
  if (numberIn(last) === null && (isSentence || !/\d/.test(words.at(-2) ?? ''))) {
    const isHeadings =
      words.length === wordsOf(next).length &&
      words.some((word) => HEADINGS.to.test(word)) &&
      words.some((word) => HEADINGS.from.test(word));
    const isNames = words.length === rows.length - 1 && wordsOf(next).length === words.length;
    const startsAsEdge = words.length > 2 && words.slice(0, 3).every(isCount);
    return surelyIf(!isHeadings && !isNames && !startsAsEdge);
  }
  if (words.length === 2 && !/[-–—→>]/.test(words[0])) return SURELY;
  const restIsNumbers = sampleOf(rows).every(
    (other) => other === row || !/\p{L}{4}/u.test(textOf(other)),
  );
  if (!apart && !(restIsNumbers && rows.length > 2)) return POINTS.noTitle;
  const isEdgeLike =
    words.filter((word) => !isSign(word)).length <= 3 &&
    (isValue(words[0]) || isValue(words[1]) || !restIsNumbers);
  return isEdgeLike ? POINTS.unlikelyTitle : POINTS.likelyTitle;
}

function isFooter(rows: readonly TableRow[]): boolean {
  const row = rows[rows.length - 1];
  const words = wordsOf(row);
  if (row.kind) return false;
  const isLabelled = (each: TableRow): boolean => !each.kind && LABELLED.test(textOf(each));
  if (isLabelled(row) && shareOf(rows.slice(0, 2), isLabelled) === 0) {
    const others = rows.filter((each) => !isLabelled(each));
    return !namesVertices(row, others);
  }
  // A matrix names its totals on top as well.
  if (TOTAL.test(words[0])) return !namesVertices(row, rows.slice(1));
  if (namesVertices(row, rows)) return false;
  // Under bare numbers a sentence stands out even if it has figures of its own.
  const isUnderNumbers =
    rows.length > 2 && rows.slice(0, 2).every(({ cells }) => cells.slice(0, 2).every(isValue));
  const prose =
    row.typed === undefined
      ? words.length === 1
      : words.length > 3 &&
        (!/\d/.test(row.typed) || (isUnderNumbers && /^\p{L}{4}/u.test(row.typed)));
  // A colon marks a remark, unless the table's own lines are written so.
  const first = wordsOf(rows[0]);
  const isLikeFirst = first[0].endsWith(':') && first.length <= words.length;
  return (prose || (words[0].endsWith(':') && !isLikeFirst)) && /\p{L}{3}/u.test(textOf(row));
}
