import { LONE_VERTEX } from '../../spreadsheet';
import { isOneWayIn } from '../direction';
import type { Draft } from '../Draft';
import { headsEdges, headsVariants } from '../headings';
import { addEdges, type ListedEdge } from '../layouts/edgeList/addEdges';
import { stacked, type Blocks } from '../layouts/edgeList/blocks';
import type { Ends } from '../layouts/edgeList/typedEdge';
import type { SheetReading } from '../layouts/layout';
import { isNumber } from '../numbers';
import { ReadError } from '../ReadError';
import type { Remarks } from '../Remarks';
import { MARKS, type Role } from '../roles';
import { filledCells, widthOf, type TableRow } from '../rows/TableRow';
import { sampleOf, shareOf } from '../sample';
import { marginsOf, noteSkipped } from '../table/margins';
import { blocksMarked } from './columns';
import { endsReader } from './ends';

/** What stands round a typed line's words: `Київ,`, `(4)`, `--4--`. A minus or an arrow is more than that. */
const PUNCTUATION = /^(?:[-–—]{2,}(?=\d)|[([])|(?:[)\],;:]|--)+$/g;
const ROLES: readonly Role[] = ['vertex', 'vertex', 'weight', 'weight', 'heading'];

function bare({ line, cells, typed }: TableRow): TableRow {
  const words = typed ? cells.map((cell) => cell.replace(PUNCTUATION, '')) : cells;
  return { line, cells: words.map((cell) => cell.replace(/ -{2,9}$/, '')) };
}

/** A row for each edge, in the columns that the reader has marked. */
export function markedList(
  all: readonly TableRow[],
  marks: readonly string[],
  remarks: Remarks,
): SheetReading {
  const ends = marks.flatMap((mark, at) => (/^(from|to|ends)$/.test(mark) ? at : []));
  const fillsMarks = ({ cells, typed }: TableRow): boolean =>
    !typed && ends.length > 0 && ends.every((at) => cells[at]) && cells.some(isNumber);
  const { skipped, source } = marginsOf(all.filter(widthOf), remarks, fillsMarks);
  const rows = all.filter((row) => widthOf(row) && !skipped.has(row));
  if (rows.every(({ cells }) => headsEdges(cells))) {
    throw new ReadError('empty', null, 'у таблиці немає ребер.');
  }
  const sample = sampleOf(rows);
  const blocks = blocksMarked(sample.map(bare), marks);
  const start = sample.findIndex(
    (row) => remarks.choices[MARKS.line(row.line)] === 'use' || isEdge(row, sample, blocks),
  );
  const heads = rows.splice(0, start);
  const roles: Role[] = [];
  for (const block of blocks) block.forEach((column, at) => (roles[column] = ROLES[at]));
  const body = new Set(rows);
  return {
    description: blocks.length > 1 ? 'список ребер кількома блоками' : 'список ребер',
    source,
    skipped,
    read(draft) {
      for (const row of heads) if (!headsEdges(row.cells)) noteSkipped(row, 'title', remarks);
      read(stacked(rows.map(bare), blocks), blocks, draft);
    },
    rolesOf(row) {
      if (heads.includes(row) || row === source?.row) return row.cells.map(() => 'heading');
      return body.has(row) ? roles : [];
    },
  };
}

/** However faulty: it has a figure for a weight, or ends that other rows have too. */
function isEdge(row: TableRow, sample: readonly TableRow[], [[from, to, weight]]: Blocks): boolean {
  const cells = filledCells(row);
  if (!isNumber(cells[from]) && (headsEdges(cells) || headsVariants(cells))) return false;
  const namesIn = (own: TableRow): string[] =>
    [own.cells[from], own.cells[to]].join().match(/[\p{L}\d]+/gu) ?? [];
  const others = new Set(sample.filter((other) => other !== row).flatMap(namesIn));
  const isKnown = shareOf(namesIn(row), (name) => others.has(name)) >= 0.5;
  return isKnown || /^[^\p{L}]*\d/u.test(cells[weight] ?? '');
}

function read(rows: readonly TableRow[], blocks: Blocks, draft: Draft): void {
  const endsIn = endsReader(rows, draft.remarks);
  const [[starts, ends, , backs]] = blocks;
  const edges: ListedEdge[] = [];
  let from = '';
  for (const { line, cells } of rows) {
    const [first, to, weight, back, way] = cells;
    // A merged cell, once pasted as text, names the start in its first row alone.
    if (first || blocks.some(([own]) => own !== starts)) from = first;
    const note = `Рядок ${line}: порожню клітинку «Звідки» заповнено з рядка вище.`;
    if (from !== first) draft.remarks.note('merged', note, line);
    if (way === LONE_VERTEX) {
      draft.addVertex(from, line);
      continue;
    }
    const pair: Ends = ends < 0 ? endsIn(first, line) : { from, to };
    const oneWay = isOneWayIn(way, line) ?? pair.oneWay;
    if (oneWay && isNumber(back) && !draft.remarks.choices[MARKS.sign(back)]) {
      throw new ReadError('syntax', line, 'ребро названо одностороннім, але має вагу назад.');
    }
    const isSameBack = backs < 0 || (oneWay === false && back === '');
    edges.push({ ...pair, line, weight, oneWay, back: isSameBack ? undefined : back });
  }
  addEdges(edges, draft, { mayLack: backs >= 0 });
}
