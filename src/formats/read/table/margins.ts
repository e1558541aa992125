// Peels a table out of what surrounds it: comments, empty margins, a title and totals.
import { POINTS } from '../evidence';
import { HEADINGS } from '../headings';
import { leave, type Leftover } from '../leftovers';
import { isValue } from '../noRoad';
import { numberIn } from '../numbers';
import type { Remarks } from '../Remarks';
import { textOf, widthOf, type TableRow } from '../rows/TableRow';
import { sampleOf } from '../sample';

export interface Trimmed {
  readonly rows: readonly TableRow[];
  /** The same with its empty rows and columns. */
  readonly padded: readonly TableRow[];
  /** For the first of the rows being a title after all, or against. */
  readonly titleEvidence: number;
  /** The vertex that a line such as «Початкова вершина: 4» names. */
  readonly source: string | null;
}

// cspell:ignore итого всего вариант таблица
const TOTAL = /^(разом|усього|всього|сума|итого|всего|total|sum):?$/i;
const SOURCE =
  /^(?:(?:початкова вершина|початковий вузол|початок|старт)[-–—:= ]+|(?:start|source) ?[:=] ?)(\S.*)$/i;
const CAPTION =
  /^((таблиця|варіант|група|завдання|задача|лабораторна|рисунок|рис\.|вариант|таблица)[ :№]|[nm] ?= ?\d+$)/i;
const MOST_TITLE_LINES = 10;
/** In place of evidence, for a row that is a title whatever the layout. */
const SURELY = Infinity;

const wordsOf = ({ cells }: TableRow): string[] => cells.filter(Boolean);

export function isCaption(row: TableRow): boolean {
  return (row.typed !== undefined || wordsOf(row).length < 3) && CAPTION.test(textOf(row));
}

export function noteSkipped(row: TableRow, kind: Leftover['kind'], remarks: Remarks): void {
  leave({ kind, line: row.line, text: textOf(row) }, remarks);
}

export function trimMargins(all: readonly TableRow[], remarks: Remarks): Trimmed {
  const skipped = new Set<TableRow>();
  const skip = (row: TableRow, kind: Leftover['kind']): void => {
    skipped.add(row);
    noteSkipped(row, kind, remarks);
  };
  let rows = all.filter(widthOf);
  const sourceRow = [...rows.slice(0, MOST_TITLE_LINES), ...rows.slice(-MOST_TITLE_LINES)].find(
    (row) => sourceIn(row) !== null,
  );
  if (sourceRow) {
    skipped.add(sourceRow);
    remarks.note(
      'source',
      `Рядок ${sourceRow.line} прочитано не як ребро, а як вибір початкової вершини.`,
    );
  }
  for (const row of rows.filter(isComment)) skip(row, 'comment');
  rows = rows.filter((row) => !skipped.has(row));

  let titleEvidence = POINTS.noTitle;
  for (let count = 0; count < MOST_TITLE_LINES && rows.length > 1; count++) {
    const evidence = evidenceOfTitle(rows);
    if (evidence !== SURELY) {
      titleEvidence = evidence;
      break;
    }
    skip(rows[0], 'title');
    rows.shift();
  }
  for (let count = 0; count < MOST_TITLE_LINES && rows.length > 1 && isFooter(rows); count++) {
    skip(rows[rows.length - 1], 'footer');
    rows.pop();
  }

  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  return {
    rows: margin > 0 ? rows.map((row) => ({ ...row, cells: row.cells.slice(margin) })) : rows,
    padded: all.filter((row) => !skipped.has(row)),
    titleEvidence,
    source: sourceRow ? sourceIn(sourceRow) : null,
  };
}

function sourceIn(row: TableRow): string | null {
  const [, name] = SOURCE.exec(textOf(row)) ?? [];
  // «Старт Львів 5» is an edge from a vertex called «Старт», and «Початок Кінець Вага» a header.
  return name &&
    !/ (\d[\d.,]*|\S+ \S+)$|кін/i.test(name) &&
    (row.typed !== undefined || wordsOf(row).length < 3)
    ? name
    : null;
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
  const words = new Set(
    wordsOf(row)
      .slice(0, 2)
      .filter((word) => !isValue(word)),
  );
  return rows.some((other) => other !== row && other.cells.some((cell) => words.has(cell)));
}

function evidenceOfTitle(rows: readonly TableRow[]): number {
  const [row, next] = rows;
  const words = wordsOf(row);
  const surelyIf = (sure: boolean): number => (sure ? SURELY : POINTS.noTitle);
  if (row.kind || words.every(isValue) || namesVertices(row, rows)) return POINTS.noTitle;
  if (CAPTION.test(textOf(row))) return SURELY;
  if (!/\p{L}{3}/u.test(textOf(row))) return POINTS.noTitle;
  const apart = next.line > row.line + 1 && rows.length > 2 && rows[2].line === next.line + 1;
  if (row.typed === undefined) {
    const narrower = words.length < Math.min(3, wordsOf(rows[rows.length - 1]).length);
    const overNames = wordsOf(next).every((word) => !isValue(word));
    return surelyIf(
      words.length === 1 || (narrower && (apart || overNames || words[1].includes(' '))),
    );
  }
  // Typed lines have no columns to go by: a title is what does not end like an edge.
  if (numberIn(words[words.length - 1]) === null && !/\d/.test(words[words.length - 2] ?? '')) {
    const isHeadings =
      words.length === wordsOf(next).length &&
      words.some((word) => HEADINGS.to.test(word)) &&
      words.some((word) => HEADINGS.from.test(word));
    const isNames = words.length === rows.length - 1 && wordsOf(next).length === words.length;
    return surelyIf(!isHeadings && !isNames);
  }
  if (words.length === 2 && !/[-–—→>]/.test(words[0])) return SURELY;
  const restIsNumbers = sampleOf(rows).every(
    (other) => other === row || !/\p{L}{4}/u.test(textOf(other)),
  );
  if (!apart && !(restIsNumbers && rows.length > 2)) return POINTS.noTitle;
  const isEdgeLike =
    words.length <= 3 && (isValue(words[0]) || isValue(words[1]) || !restIsNumbers);
  return isEdgeLike ? POINTS.unlikelyTitle : POINTS.likelyTitle;
}

function isFooter(rows: readonly TableRow[]): boolean {
  const row = rows[rows.length - 1];
  const words = wordsOf(row);
  if (row.kind || namesVertices(row, rows)) return false;
  if (TOTAL.test(words[0])) return true;
  const prose =
    row.typed === undefined ? words.length === 1 : words.length > 3 && !/\d/.test(row.typed);
  return (prose || words[0].endsWith(':')) && /\p{L}{3}/u.test(textOf(row));
}
