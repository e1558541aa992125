// A table as the reader has marked it. Nothing here is a guess between layouts.
import { inBlocks } from '../layouts/edgeList';
import { columnsOf, isHeader } from '../layouts/edgeList/columns';
import { splitPair } from '../layouts/edgeList/typedEdge';
import type { Offer } from '../layouts/layout';
import { offerOf } from '../layouts/matrix';
import { shapeWith } from '../layouts/matrix/shapes';
import { leave } from '../leftovers';
import { isValue } from '../noRoad';
import { numberIn } from '../numbers';
import { ReadError } from '../ReadError';
import type { Remarks } from '../Remarks';
import { MARKS, type ColumnMark, type Role } from '../roles';
import type { TableRow } from '../rows/TableRow';
import { range, sampleOf, shareOf } from '../sample';
import type { Trimmed } from './trim';

type Marked = Pick<Offer, 'description' | 'read' | 'rolesAt'>;

/** What stands round a typed line's words: `Київ,`, `(4)`, `--4--`. A minus or an arrow is more than that. */
const PUNCTUATION = /^(?:[-–—]{2,}(?=\d)|[([])|(?:[)\],;:]|--)+$/g;
/** Two ends that no guess would dare to part: an index, as in `l12`, or names round any one sign. */
const JOINED = /^\p{L}*_?(\d)(\d)$|^([^/\\|_,;]+)[/\\|_,;]([^/\\|_,;]+)$/u;
const UNEVEN =
  'для кожного блоку ребер позначте «Звідки» й «Куди» (або «Обидві вершини») та одну «Вагу».';

function refusal(reason: string): Marked {
  return {
    description: '',
    rolesAt: () => [],
    read() {
      throw new ReadError('syntax', null, reason);
    },
  };
}

/** A cell without what stands round its name or weight. Where it holds `both` ends, a dash parts them. */
function bare(cell: string, row: TableRow, both: boolean): string {
  const text = (row.typed ? cell.replace(PUNCTUATION, '') : cell).replace(/ -{2,9}$/, '');
  return both && !splitPair(text) ? text.replace(JOINED, '$1$3–$2$4') : text;
}

/** The columns of each list, from left to right. What is not marked is taken from the usual place. */
function blocksMarked(
  rows: readonly TableRow[],
  marked: (mark: ColumnMark) => number[],
): number[][] | null {
  const [from, to, ends, weights] = (['from', 'to', 'ends', 'weight'] as const).map(marked);
  let pairs = ends.map((column) => [column]);
  if (from.length + to.length > 0) {
    // One column of starts may serve several lists.
    if (ends.length > 0 || ![1, to.length].includes(from.length)) return null;
    pairs = to.map((column, at) => [from.at(at) ?? from[0], column]);
  } else if (ends.length === 0) {
    const body = sampleOf(rows.slice(1));
    const usual = isHeader(rows[0], body)
      ? columnsOf(rows[0], body)
      : columnsOf(null, sampleOf(rows));
    pairs = [[usual.from, usual.to].filter((column) => column >= 0)];
  }
  if (pairs.length === 0 || ![0, pairs.length].includes(weights.length)) return null;
  return pairs.map((pair, at) => [...pair, weights.at(at) ?? Math.max(...pair) + 1]);
}

/** A merged cell, once pasted as text, names the start in its first row alone. */
function filledDown(
  rows: readonly TableRow[],
  starts: readonly number[],
  remarks: Remarks,
): readonly TableRow[] {
  if (starts.length !== 1) return rows;
  const [column] = starts;
  let above = '';
  return rows.map((row) => {
    const { line, cells } = row;
    above = cells[column] || above;
    if (cells[column] !== '') return row;
    remarks.note(
      'merged',
      `Рядок ${line}: порожню клітинку «Звідки» заповнено з рядка вище.`,
      line,
    );
    return { line, cells: cells.with(column, above) };
  });
}

function markedEdges({ rows: given, columns }: Trimmed, remarks: Remarks): Marked | null {
  const { choices } = remarks;
  const marked = (mark: ColumnMark): number[] =>
    range(columns.length).filter((at) => choices[MARKS.column(columns[at])] === mark);
  const kinds = ['from', 'to', 'ends', 'weight', 'direction'] as const;
  if (kinds.flatMap(marked).length === 0) return null;
  const pairs = marked('ends');
  const rows = given.map((row) => ({
    ...row,
    cells: row.cells.map((cell, column) => bare(cell, row, pairs.includes(column))),
  }));
  const blocks = blocksMarked(rows, marked);
  if (!blocks) return refusal(UNEVEN);

  const weight = blocks[0].length - 1;
  const isData = (row: TableRow, at: number): boolean =>
    choices[MARKS.line(row.line)] === 'use' ||
    (blocks[0].every((column) => row.cells[column]) &&
      numberIn(row.cells[blocks[0][weight]]) !== null &&
      (at > 0 || !isHeader(row, sampleOf(rows.slice(1)))));
  const start = Math.max(rows.findIndex(isData), 0);
  const ways = marked('direction');
  const offer = inBlocks(
    {
      header: null,
      body: filledDown(rows.slice(start), marked('from'), remarks),
      columns: {
        ...columnsOf(null, []),
        from: 0,
        to: weight > 1 ? 1 : -1,
        weight,
        direction: ways.length > 0 ? weight + 1 : -1,
        width: weight + 2,
      },
    },
    blocks.map((block, at) => block.concat(ways.at(at) ?? [])),
  );
  return { ...offer, rolesAt: (at) => (at < start ? [] : offer.rolesAt(at - start)) };
}

/** The largest square of weights from the marked cell, with any names just above it or to its left. */
function markedMatrix({ rows, columns }: Trimmed, place: string): Marked {
  const [line, column] = place.split(' ').map(Number);
  const top = rows.findIndex((row) => row.line >= line);
  const first = columns.findIndex((each) => each >= column);
  const below = top < 0 || first < 0 ? [] : rows.slice(top).map(({ cells }) => cells.slice(first));
  const end = below.findIndex((cells) => cells.length > 0 && shareOf(cells, isValue) <= 0.5);
  const widths = below
    .slice(0, end < 0 ? undefined : end)
    .map((cells) => cells.findLastIndex((cell) => cell !== '' && isValue(cell)) + 1);
  const n = Math.min(
    widths.length,
    widths.reduce((most, width) => Math.max(most, width), 0),
  );
  if (n < 2) {
    return refusal(
      'від позначеної клітинки не видно квадратної матриці. Позначте її ліву верхню вагу.',
    );
  }

  const areNames = (cells: readonly string[]): boolean => new Set(cells.filter(Boolean)).size === n;
  const lines = rows.slice(top, top + n);
  const left = Number(first > 0 && areNames(lines.map(({ cells }) => cells[first - 1])));
  const body = lines.map((row) => ({
    line: row.line,
    cells: row.cells.slice(first - left, first + n),
  }));
  const above = top > 0 ? rows[top - 1] : null;
  // A typed line of names has no corner to keep it in step with the columns.
  const from = above?.typed === undefined ? first : Math.max(above.cells.length - n, 0);
  const names = above?.cells.slice(from, from + n) ?? [];
  const header =
    above && areNames(names)
      ? { line: above.line, cells: [...(left ? [''] : []), ...names] }
      : null;
  const offer = offerOf(shapeWith(header, body, left), body);
  const between = (start: number, count: number, role: Role): Role[] => [
    ...Array<Role>(start).fill(null),
    ...Array<Role>(count).fill(role),
  ];
  return {
    ...offer,
    rolesAt(at) {
      if (header && at === top - 1) return between(from, n, 'vertex');
      return at >= top && at < top + n
        ? [...between(first - left, left, 'vertex'), ...between(0, n, 'weight')]
        : [];
    },
  };
}

function noteUnused(rows: readonly TableRow[], { rolesAt }: Marked, remarks: Remarks): void {
  for (const [at, { line, cells }] of rows.entries()) {
    const roles = rolesAt(at);
    const text = cells
      .filter((_, column) => !roles[column])
      .join(' ')
      .trim();
    if (/\d/.test(text)) leave({ kind: 'unused', line, text }, remarks);
  }
}

/** Null if the reader has marked neither a matrix nor a column's role. */
export function markedReading(trimmed: Trimmed, remarks: Remarks): Marked | null {
  const place = remarks.choices[MARKS.matrix];
  const reading = place ? markedMatrix(trimmed, place) : markedEdges(trimmed, remarks);
  if (reading?.description) noteUnused(trimmed.rows, reading, remarks);
  return reading;
}
