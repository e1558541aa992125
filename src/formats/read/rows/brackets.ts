// Program text as a tree of brackets, whatever its language. Nothing is evaluated.
import { MOST_BRACKETS } from '../../limits';
import { isHuge } from '../noRoad';
import { certainFraction, numberIn } from '../numbers';
import { tooLarge } from '../ReadError';

export type Item = string | Group;

export interface Group {
  readonly bracket: string;
  readonly line: number;
  /** The variable that it is assigned to, and the function that it is passed to. */
  readonly name: string;
  readonly callee: string;
  items: Item[];
  /** It has colons, so its items are keys and values in turn. */
  keyed: boolean;
  closed: boolean;
  /** Of a call: the names of its keyword arguments by position, and how many are in quotes. */
  keywords?: Map<number, string>;
  quoted?: number;
  /** The items that follow a semicolon or start a line. */
  breaks?: { readonly at: number; readonly line: number }[];
}

const WORD = String.raw`[^\s,;:=()[\]{}"'#%/]`;
const TOKEN = new RegExp(
  [
    String.raw`\/\*[^]*?(?:\*\/|$)|(?:\/\/|#|%).*`,
    String.raw`"([^"\n]{0,200})"|'([^'\n]{0,200})'`,
    String.raw`(${WORD}+(?:'${WORD}+)?)((?:\[\w{0,20}\]){0,3})(\(?)`,
    String.raw`[\n;:=()[\]{}]`,
  ].join('|'),
  'g',
);
const INFINITY =
  /float\(['"]\+?inf\w*['"]\)|(std::)?numeric_limits<[\w ]{1,20}>::\w+\(\)|10 ?(\*\*|\^) ?\d+/gi;
const CONSTANT = /(?:#define +(\w{1,30}) +|\b([A-Za-z_]\w{0,29}) *= *)([\w.]{1,30}) *(?:;|$)/gm;
const KEYWORD = /^(new|return|\.\.\.)$/;
const CAST = /(^|\.)(u?int\d*|float\d*|double|str|valueOf)$/;
const DEEPEST = 50;

/** The names that a program gives to its "no road", with their values. */
function hugeConstantsOf(text: string): Map<string, string> {
  const constants = new Map<string, string>();
  for (const [, defined, assigned, value] of text.matchAll(CONSTANT)) {
    const number = numberIn(value);
    if (number === null ? /inf|max/i.test(value) : isHuge(number)) {
      constants.set(defined ?? assigned, value);
    }
  }
  return constants;
}

/** The whole text as one group. */
export function parseBrackets(source: string, firstLine = 1): Group {
  const text = source.replace(INFINITY, 'inf');
  const constants = hugeConstantsOf(text);
  let [line, name, count] = [firstLine, '', 0];
  const groupOf = (bracket: string, callee = ''): Group => ({
    bracket,
    line,
    name,
    callee,
    items: [],
    keyed: false,
    closed: false,
  });
  const root = groupOf('');
  const path = [root];
  let group = root;
  let broken = false;

  function add(item: Item): void {
    if (typeof item === 'string' && broken && group !== root && group.items.length > 0) {
      (group.breaks ??= []).push({ at: group.items.length, line });
      count++;
    }
    if (count > MOST_BRACKETS || path.length > DEEPEST) throw tooLarge('brackets', line);
    group.items.push(item);
    broken = false;
  }

  function open(bracket: string, callee?: string): void {
    const inner = groupOf(bracket, callee);
    count++;
    add(inner);
    path.push(inner);
    group = inner;
    name = '';
  }

  function close(): void {
    if (group === root) return;
    group.closed = true;
    // A copy has no spare room, which counts in a large text.
    group.items = group.items.slice();
    const { callee, items } = group;
    path.pop();
    group = path[path.length - 1];
    // What a function makes of one value is not that value.
    const [only] = items;
    if (callee && items.length === 1 && typeof only === 'string' && group !== root) {
      group.items[group.items.length - 1] = CAST.test(callee) ? only : `${callee}(${only})`;
    }
  }

  for (const [token, doubleQuoted, quoted = doubleQuoted, word, , call] of text.matchAll(TOKEN)) {
    if (quoted !== undefined) {
      if (group.callee) group.quoted = (group.quoted ?? 0) + 1;
      add(quoted);
    } else if (call) open('(', word);
    else if (word && !KEYWORD.test(word) && !token.endsWith('[]')) {
      add(constants.get(word) ?? certainFraction(word.replace(/^([\d.]{1,20})[fFdDL]$/, '$1')));
    } else if (token === '=') {
      const variable = group.items.at(-1);
      if (typeof variable === 'string') group.items.pop();
      if (typeof variable === 'string' && group.callee) {
        (group.keywords ??= new Map()).set(group.items.length, variable);
      }
      name = typeof variable === 'string' ? variable : name;
    } else if (token === ':') group.keyed = true;
    else if (/^[([{]$/.test(token)) open(token);
    else if (/^[)\]}]$/.test(token)) close();
    else {
      broken ||= token === ';' || token === '\n';
      line += token.split('\n').length - 1;
    }
  }
  return root;
}
