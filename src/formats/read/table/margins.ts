// Peels a table out of what surrounds it: comments, empty margins, a title, counts and totals.
import { isValue } from '../layouts/matrix/shapes';
import { isCount, numberIn } from '../numbers';
import { quote } from '../ReadError';
import type { Remarks } from '../Remarks';
import { filledCells, textOf, type TableRow } from '../rows/plainText';

export interface Trimmed {
  readonly rows: readonly TableRow[];
  /** A first line of one or two whole numbers, if there is one. */
  readonly counts: TableRow | null;
  /** The vertex that a line such as «Початкова вершина: 4» names. */
  readonly source: string | null;
}

const TOTAL = /^(разом|усього|всього|сума|total|sum):?$/i;
const SOURCE = /^(?:початкова вершина|початковий вузол|початок|старт)[-–—:= ]+(\S.*)$/i;
const TITLE = /^(таблиця|варіант|група|завдання|задача|лабораторна|рисунок|рис\.)[ :№]/i;
const MOST_TITLE_LINES = 10;

const wordsOf = ({ cells }: TableRow): string[] => cells.filter(Boolean);

export function trimTable(all: readonly TableRow[], remarks: Remarks): Trimmed {
  let rows = all.filter((row) => wordsOf(row).length > 0);
  const skip = (row: TableRow, as: string): void =>
    remarks.note(as, `Рядок ${row.line} пропущено як ${as}: ${quote(textOf(row))}.`);

  for (const row of rows.filter(isComment)) skip(row, 'коментар');
  const sourceRow = [...rows.slice(0, MOST_TITLE_LINES), ...rows.slice(-MOST_TITLE_LINES)].find(
    (row) => sourceIn(row) !== null,
  );
  const source = sourceRow ? sourceIn(sourceRow) : null;
  if (sourceRow) {
    remarks.note(
      'source',
      `Рядок ${sourceRow.line} прочитано не як ребро, а як вибір початкової вершини.`,
    );
  }
  rows = rows.filter((row) => !isComment(row) && row !== sourceRow);
  for (
    let count = 0;
    count < MOST_TITLE_LINES && rows.length > 1 && isTitle(rows, remarks);
    count++
  ) {
    skip(rows[0], 'заголовок');
    rows = rows.slice(1);
  }
  for (let count = 0; count < MOST_TITLE_LINES && rows.length > 1 && isFooter(rows); count++) {
    skip(rows[rows.length - 1], 'примітку');
    rows = rows.slice(0, -1);
  }

  const margin = rows.reduce(
    (least, { cells }) => Math.min(least, cells.findIndex(Boolean)),
    Infinity,
  );
  if (margin > 0) rows = rows.map((row) => ({ ...row, cells: row.cells.slice(margin) }));
  return hasCounts(rows)
    ? { rows: rows.slice(1), counts: rows[0], source }
    : { rows, counts: null, source };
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
  if (!/^(#|\/\/|%)/.test(row.cells[0])) return false;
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

function isTitle(rows: readonly TableRow[], remarks: Remarks): boolean {
  const [row, next] = rows;
  const words = wordsOf(row);
  if (words.every(isValue) || !/\p{L}{3}/u.test(textOf(row)) || namesVertices(row, rows)) {
    return false;
  }
  if (TITLE.test(textOf(row))) return true;
  const apart = next.line > row.line + 1 && rows.length > 2 && rows[2].line === next.line + 1;
  if (row.typed === undefined) {
    const narrower = words.length < Math.min(3, wordsOf(rows[rows.length - 1]).length);
    return (
      words.length === 1 ||
      (narrower &&
        (apart || wordsOf(next).every((word) => !isValue(word)) || words[1].includes(' ')))
    );
  }
  // Typed lines have no columns to go by: a title is what does not end like an edge.
  if (numberIn(words[words.length - 1]) === null && !/\d/.test(words[words.length - 2] ?? '')) {
    return words.length !== rows.length - 1 || words.length !== wordsOf(next).length;
  }
  const restIsNumbers = rows.slice(1).every(({ cells }) => !/\p{L}{4}/u.test(cells.join(' ')));
  if (words.length === 2 && !/[-–—→>]/.test(words[0])) return true;
  if (!apart && !(restIsNumbers && rows.length > 2)) return false;
  const options = [
    ['title', 'Заголовок'],
    ['edge', 'Ребро'],
  ] as const;
  const text = `Рядок ${row.line}, ${quote(row.typed)}, схожий і на заголовок, і на ребро.`;
  const likelyEdge =
    words.length <= 3 && (isValue(words[0]) || isValue(words[1]) || !restIsNumbers);
  return remarks.ask('title', text, likelyEdge ? options.toReversed() : options) === 'title';
}

function isFooter(rows: readonly TableRow[]): boolean {
  const row = rows[rows.length - 1];
  const words = wordsOf(row);
  if (namesVertices(row, rows)) return false;
  if (TOTAL.test(words[0])) return true;
  const prose =
    row.typed === undefined ? words.length === 1 : words.length > 3 && !/\d/.test(row.typed);
  return (prose || words[0].endsWith(':')) && /\p{L}{3}/u.test(textOf(row));
}

function hasCounts(rows: readonly TableRow[]): boolean {
  if (rows.length < 2 || !filledCells(rows[0]).every(isCount)) return false;
  const [first, second] = rows;
  const counts = filledCells(first).map(Number);
  // A zero starts a matrix, and 1 2 above two rows names its columns.
  if (
    counts[0] === 0 ||
    (counts.length === 2 && rows.length === 3 && second.cells[0] === '1' && counts[0] === 1)
  ) {
    return false;
  }
  return (
    counts.length === 1 ||
    (counts.length === 2 && second.cells.length > 2 && counts[1] === rows.length - 1)
  );
}
