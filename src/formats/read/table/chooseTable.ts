import { MOST_TABLES } from '../../limits';
import { LEVELS } from '../evidence';
import { leave } from '../leftovers';
import { isValue } from '../noRoad';
import { quote } from '../ReadError';
import { Remarks, type Option } from '../Remarks';
import { MARKS } from '../roles';
import type { Table } from '../rows/Table';
import { textOf, widthOf, type TableRow } from '../rows/TableRow';
import { isCaption } from './margins';
import { readingsOf, type Reading } from './readings';
import { trim } from './trim';

function bestReading(all: readonly TableRow[]): (Reading & { height: number }) | undefined {
  const trimmed = trim(all, new Remarks());
  const height = trimmed.rows.length;
  return height > 0 ? { ...readingsOf(trimmed)[0], height } : undefined;
}

interface Chosen {
  readonly table: Table;
  /** The sheet or text that it is a part of, as the preview shows it. */
  readonly sheet: Table;
}

const NO_TABLE = { name: '', rows: [] };

/** Lets the reader say which sheet, or which of several tables, holds the network. */
export function chooseTable(sheets: readonly Table[], remarks: Remarks): Chosen {
  const parts = sheets
    .flatMap((sheet) => partsOf(sheet).map((table) => ({ table, sheet })))
    .slice(0, MOST_TABLES);
  if (parts.length < 2) return parts.at(0) ?? { table: NO_TABLE, sheet: NO_TABLE };
  const tables = parts.map(({ table }) => table);

  // A cover sheet has no network, and a hidden one is not what the reader sees.
  const ranks = tables.map(({ rows, hidden }) => {
    const reading = bestReading(rows);
    if (!reading || reading.evidence < LEVELS.plausible) return hidden ? 0 : 1;
    return hidden ? 2 : 3 + Number(reading.height > 1 && !reading.scattered);
  });
  const rank = Math.max(...ranks);
  const options = tables.map(({ name, hidden }, at): Option => [
    `#${at + 1}`,
    (name || `Таблиця ${at + 1}`) + (hidden ? ' (приховано)' : ''),
    name,
  ]);
  const divided = sheets.filter(
    (sheet) => !tables.includes(sheet) && parts.some((part) => part.sheet === sheet),
  );
  for (const sheet of divided) {
    parts.push({ table: sheet, sheet });
    options.push([`#${parts.length}`, `${sheet.name && `${sheet.name}: `}усе як одна таблиця`]);
  }
  const best = ranks.indexOf(rank);
  // What divides a sheet as it stands says nothing of it once it is turned.
  const whole = parts.findLastIndex(({ sheet }) => sheet === parts[best].sheet);
  const isDoubtful = ranks.filter((own) => own >= Math.min(rank, 3)).length > 1;
  const chosen = remarks.choose({
    id: 'sheet',
    label: 'Аркуш або таблиця',
    options,
    likely: options[remarks.choices[MARKS.turn] ? whole : best][0],
    doubt: isDoubtful ? 'Тут кілька таблиць, а прочитати можна одну.' : null,
  });
  const at = options.findIndex(([id]) => id === chosen);
  if (!isDoubtful) {
    remarks.note('sheet', `З кількох таблиць прочитано одну: ${quote(options[at][1])}.`);
  }
  const { table, sheet } = parts[at];
  if (remarks.choices[MARKS.turn]) return { table, sheet: table };
  const own = new Set(remarks.choices[MARKS.matrix] ? sheet.rows : table.rows);
  for (const row of sheet.rows) if (remarks.choices[MARKS.line(row.line)] === 'use') own.add(row);
  tables.forEach(({ rows, hidden }, other) => {
    // Another sheet of a workbook has lines of its own.
    if (hidden !== undefined && parts[other].sheet !== sheet) return;
    for (const { line } of rows.filter((row) => !own.has(row))) {
      leave({ kind: 'table', line, text: options[other][1] }, remarks);
    }
  });
  return { table: { ...table, rows: sheet.rows.filter((row) => own.has(row)) }, sheet };
}

/** Tables that stand one under another. Empty lines alone do not divide a list of edges. */
function partsOf(table: Table): Table[] {
  const blocks = blocksOf(table.rows);
  if (blocks.length < 2 || blocks.length > MOST_TABLES) return [table];
  const captions = blocks.map((rows) => rows.slice(0, 3).find(isCaption));
  const closed = blocks.map((rows) => bestReading(rows)?.closed ?? false);
  const wholes = blocks.filter((_, at) => closed[at] || captions[at]).length;
  // A matrix may also have other text round it, such as its answer.
  if (wholes < 2 && !blocks.some((rows, at) => closed[at] && rows.length > 3)) return [table];
  if (bestReading(table.rows)?.closed) return [table];

  return blocks.map((rows, at) => {
    const caption = captions[at];
    const own = caption ? textOf(caption).slice(0, 40) : `Таблиця з рядка ${rows[0].line}`;
    return { ...table, rows, name: table.name ? `${table.name}: ${own}` : own };
  });
}

/** A block starts after rows of data: at a gap, a lone cell, or a row with no value in it. */
function blocksOf(rows: readonly TableRow[]): TableRow[][] {
  const blocks: TableRow[][] = [[]];
  let [data, previous] = [0, 0];
  for (const row of rows) {
    const width = widthOf(row);
    if (width === 0) continue;
    const isData =
      width > 1 && !isCaption(row) && row.cells.some((cell) => cell !== '' && isValue(cell));
    if (data > 1 && (!isData || row.line > previous + 1)) {
      if (blocks.push([]) > MOST_TABLES) break;
      data = 0;
    }
    blocks[blocks.length - 1].push(row);
    data += Number(isData);
    previous = row.line;
  }
  // What follows the last table belongs to it.
  if (data < 2 && blocks.length > 1 && blocks.length <= MOST_TABLES) {
    const rest = blocks.pop() ?? [];
    blocks[blocks.length - 1] = blocks[blocks.length - 1].concat(rest);
  }
  return blocks;
}
