// Finds the tables among a program's lists, arrays, dictionaries and calls.
import { MOST_TABLES } from '../../limits';
import type { Leftover } from '../leftovers';
import { isNothing, isValue } from '../noRoad';
import { ReadError } from '../ReadError';
import { parseBrackets, type Group } from './brackets';
import { isGroup, isWord, rowsOf, wordsOf } from './groupRows';
import { checkWidth } from './RowList';
import { changeTo, roadCallIn } from './statements';
import type { Table } from './Table';
import type { TableRow } from './TableRow';

/** An assigned or nested bracket, a dictionary, a MATLAB matrix, or a call that adds an edge. */
const PROGRAM =
  /= {0,9}(new [\w[\] ]{1,30}|[\w.]{1,30}\()?\n?[[{]|[[{]\s{0,99}[[{(]|^ {0,99}(\{\s{0,99}['"\w]+ ?:|\[[^[\]\n]{1,9999}[;\n])|(edge|road)\w{0,9}\(/im;
const HEAD = 100_000;

/** Null if the text is no program, or holds no table. */
export function tablesInProgram(text: string): Table[] | null {
  if (!PROGRAM.test(text.slice(0, HEAD))) return null;
  const tables: Table[] = [];
  const lists: Group[] = [];
  const calls = new Map<string, TableRow[]>();
  const unread: Leftover[] = [];

  function add(name: string, rows: readonly TableRow[], line: number): void {
    const leftovers = (): Leftover[] => [
      ...unread,
      ...changeTo(name, text, line, new Set(rows.map((row) => row.line))),
    ];
    if (tables.length < MOST_TABLES) tables.push({ name, rows, leftovers });
  }

  function visit(group: Group, inherited: string): void {
    const name = group.name || inherited;
    const rows = group.bracket === '' ? null : rowsOf(group);
    if (rows && !group.closed) {
      throw new ReadError('syntax', group.line, 'дужку відкрито, але не закрито.');
    }
    rows?.forEach(checkWidth);
    if (rows) return add(name, rows, group.line);
    const call = roadCallIn(group);
    if (call) {
      const own = calls.get(call.graph) ?? [];
      calls.set(call.graph, own);
      if (call.row) own.push(call.row);
      unread.push(...call.leftovers);
      return;
    }
    if (group.items.every(isWord)) {
      if (name && !group.callee && group.items.length > 1) lists.push(group);
      return;
    }
    group.items.forEach((item, at) => {
      const key = group.keyed && group.items[at - 1];
      if (isGroup(item)) visit(item, key && isWord(key) ? key : group.callee && name);
    });
  }

  visit(parseBrackets(text), '');
  const literals = tables.splice(0);
  for (const [graph, rows] of calls) add(graph, rows, rows.at(0)?.line ?? 0);
  tables.push(...literals);
  if (tables.length === 0) return sideBySide(lists);
  return tables.map((table) => withNames(table, lists));
}

/** A line that is all in brackets: `{0, 5, 2},` or `(1, 2, 4), (2, 3, 1)`. */
export function isBracketed(line: string): boolean {
  return /^[[({].*[\])}][;,.]?$/.test(line.trim());
}

export function rowsInBrackets(text: string, line: number): TableRow[] | null {
  if (!isBracketed(text)) return null;
  // Between semicolons a comma is a decimal one.
  const source = /; ?[^\s([{]/.test(text) ? text.replace(/(\d),(?=\d)/g, '$1.') : text;
  const { items } = parseBrackets(source, line);
  const groups = items.filter((item) => item !== '.');
  return groups.every(isGroup) ? groups.map((group) => ({ line, cells: wordsOf(group) })) : null;
}

/** MATLAB's `graph(s, t, w)` takes the ends and the weights as three lists. */
function sideBySide(lists: readonly Group[]): Table[] | null {
  const columns = lists.slice(0, 3).map(wordsOf);
  if (columns.length < 3 || columns.some(({ length }) => length !== columns[0].length)) return null;
  const rows = columns[0].map((_, at): TableRow => ({
    line: lists[2].line,
    cells: columns.map((column) => column[at]),
    kind: 'edge',
  }));
  return [{ name: '', rows }];
}

/** A list of as many names as a matrix has rows names its vertices. */
function withNames(table: Table, lists: readonly Group[]): Table {
  const { rows } = table;
  const isSquare = rows.every(
    ({ cells }, at) => cells.length === rows.length && isNothing(cells[at]),
  );
  const names =
    isSquare &&
    lists.find(({ items }) => items.length === rows.length && !items.filter(isWord).some(isValue));
  return names ? { ...table, rows: [{ line: names.line, cells: wordsOf(names) }, ...rows] } : table;
}
