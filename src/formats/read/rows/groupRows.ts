// The rows of one bracketed literal: a list of lists, a dictionary, or a block of numbers.
import { HEADINGS } from '../headings';
import { isValue } from '../noRoad';
import { numberIn } from '../numbers';
import { sampleOf, shareOf } from '../sample';
import type { Group, Item } from './brackets';
import type { TableRow } from './TableRow';

export const isGroup = (item: Item): item is Group => typeof item !== 'string';
export const isWord = (item: Item): item is string => typeof item === 'string';
export const isNumber = (item: Item | undefined): boolean =>
  typeof item === 'string' && numberIn(item) !== null;

/** `{'weight': 4}` gives its number alone. */
export function wordsOf(item: Item): readonly string[] {
  if (isWord(item)) return [item];
  const { items, keyed } = item;
  if (!items.every(isWord)) return items.flatMap(wordsOf);
  const at = keyed
    ? items.findIndex((key, at) => at % 2 === 0 && key.length > 2 && HEADINGS.weight.test(key))
    : -1;
  return at < 0 ? items : items.slice(at + 1, at + 2);
}

/** Null if the group is no table. */
export function rowsOf(group: Group): TableRow[] | null {
  const rows = group.keyed ? dictionaryRows(group) : (flatRows(group) ?? listRows(group));
  if (!rows) return null;
  const sample = sampleOf(rows);
  const holdsWeights = sample.some(({ cells }) => cells.slice(1).some(isNumber));
  const isWide = sample.some(({ cells }) => cells.length > (rows.length > 1 ? 1 : 2));
  return holdsWeights && isWide ? rows : null;
}

/** One pair of brackets, with rows divided by semicolons or lines. */
function flatRows({ items, breaks = [], line, callee }: Group): TableRow[] | null {
  if (callee || breaks.length === 0 || !items.every(isWord)) return null;
  const starts = [{ at: 0, line: Math.max(line, breaks[0].line - 1) }, ...breaks];
  const rows = starts
    .map(({ at, line }, row) => ({ line, cells: items.slice(at, starts[row + 1]?.at) }))
    .filter(({ cells }) => cells.length > 0);
  // The body of a function is no table.
  return shareOf(sampleOf(rows), ({ cells }) => isValue(cells[cells.length - 1])) > 0.5
    ? rows
    : null;
}

/** The neighbours of one vertex: `{'B': 4}` or `[('B', 4)]`. Null for anything else. */
function neighboursIn(item: Item): readonly string[] | null {
  if (isWord(item)) return null;
  if (item.keyed) {
    const words = wordsOf(item);
    return words.length === item.items.length ? words : null;
  }
  const pairs = item.items.map(wordsOf);
  if (!pairs.every((pair) => pair.length === 2)) return null;
  // A heap's order, (4, 'B'), is common too.
  return pairs.flatMap((pair) =>
    isNumber(pair[0]) && !isValue(pair[1]) ? pair.toReversed() : pair,
  );
}

function keyedRow(key: Item, value: Item, line: number): TableRow | null {
  const ends = wordsOf(key);
  if (isWord(value)) {
    return ends.length === 2 ? { line, cells: [...ends, value], kind: 'edge' } : null;
  }
  const neighbours = neighboursIn(value);
  if (neighbours) return { line: value.line, cells: ends.concat(neighbours), kind: 'neighbours' };
  return value.items.every(isWord) ? { line: value.line, cells: ends.concat(value.items) } : null;
}

function dictionaryRows({ items, line }: Group): TableRow[] | null {
  const rows: TableRow[] = [];
  for (let at = 0; at < items.length; at += 2) {
    const key = items[at];
    const row =
      at + 1 < items.length && keyedRow(key, items[at + 1], isGroup(key) ? key.line : line);
    if (!row) return null;
    rows.push(row);
  }
  return rows;
}

function listRows({ items, callee }: Group): TableRow[] | null {
  if (items.length === 0 || !items.every(isGroup)) return null;
  const [first] = items;
  const namesEnd = (key: Item): boolean => isWord(key) && key.length > 1 && HEADINGS.to.test(key);
  if (first.keyed && first.items.some(namesEnd)) return recordRows(items);
  // Lists of neighbours with no keys belong to the vertices 0, 1, 2…
  const byIndex = items.length > 1 && items.every((item) => neighboursIn(item));
  const rows: TableRow[] = [];
  for (const [at, item] of items.entries()) {
    const [key, value, more] = item.items;
    const words = wordsOf(item);
    const isEntry = value !== undefined && more === undefined && isGroup(value);
    const isFlat = item.items.every(
      (part) => isWord(part) || (part.keyed && wordsOf(part).length === 1),
    );
    const row = byIndex
      ? keyedRow(String(at), item, item.line)
      : isFlat
        ? { line: item.line, cells: words }
        : isEntry && isWord(key) && keyedRow(key, value, item.line);
    if (!row) return null;
    rows.push(row);
  }
  // The arguments of a call are no rows.
  return callee && !/list|of$/i.test(callee) ? null : rows;
}

/** `[{'from': 'A', 'to': 'B', 'weight': 4}]`, with the keys as headings. */
function recordRows(records: readonly Group[]): TableRow[] {
  const headings = records[0].items
    .filter((_, at) => at % 2 === 0)
    .filter(isWord)
    .slice(0, 20);
  const rows = records.map(({ items, line }) => ({
    line,
    cells: headings.map((heading) => {
      const key = items.findIndex((item, at) => at % 2 === 0 && item === heading);
      const value = key < 0 ? '' : (items.at(key + 1) ?? '');
      return isWord(value) ? value : '';
    }),
  }));
  return [{ line: records[0].line, cells: headings }, ...rows];
}
