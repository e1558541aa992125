// A program's statements, as far as they can be read without running it.
import { HEADINGS } from '../headings';
import type { Leftover } from '../leftovers';
import { linesOf } from '../lines';
import type { Group, Item } from './brackets';
import { isNumberItem, isWord, wordsOf } from './groupRows';
import type { TableRow } from './TableRow';

const OF_A_ROAD = /edge|road|arc(?!h)/i;
const ONLY_LOOKS = /draw|plot|print|show|get|has|label|number|count|_from$/i;
const REMOVES = /remove|del/i;
/** It tells parallel roads apart, or says how to draw one. */
const HARMLESS = /^(key|id|colou?r|style|width)$/i;
const CHANGES = 'append|push|emplace|insert|add|put|extend|update|remove|pop|set';

/** What a call such as `G.add_edge(1, 2, weight=4)` gives. */
export interface RoadCall {
  /** The variable that holds its graph; empty if it names none. */
  readonly graph: string;
  readonly row?: TableRow;
  readonly leftovers: readonly Leftover[];
}

const textOf = (item: Item): string =>
  isWord(item) ? item : `${item.callee}(${wordsOf(item).join(', ')})`;

/** Null for any other group, and for a call on variables alone, as in a definition or a loop. */
export function roadCallIn(group: Group): RoadCall | null {
  const { callee, items, line, keywords, quoted = 0 } = group;
  const [, receiver = '', method = callee] = /^(.*)(?:\.|->)(.*)$/.exec(callee) ?? [];
  if (!OF_A_ROAD.test(method) || ONLY_LOOKS.test(method)) return null;
  if (quoted + items.filter(isNumberItem).length < 2 && !isNumberItem(items.at(-1))) return null;
  if (items.length < 2) return null;
  const refuse = (kind: Leftover['kind'], item: Item = group): RoadCall => ({
    graph: receiver,
    leftovers: [{ kind, line, text: textOf(item) }],
  });
  if (REMOVES.test(method)) return refuse('change');

  const given = items.filter((_, at) => !keywords?.has(at));
  const named = [...(keywords ?? [])]
    .filter(([, name]) => !HARMLESS.test(name))
    .map(([at, name]) => ({ name, item: items[at] }));
  const take = (fits: (each: (typeof named)[number]) => boolean): Item[] => {
    const at = named.findIndex(fits);
    return at < 0 ? [] : [named.splice(at, 1)[0].item];
  };
  const [ends, weights] = [[HEADINGS.from, HEADINGS.to], [HEADINGS.weight]].map((headings) =>
    headings.flatMap((heading) => take(({ name }) => heading.test(name))),
  );
  const parts = [...given, ...ends, ...weights];
  if (parts.length === 2) parts.push(...take(({ item }) => isNumberItem(item)));
  if (parts.length < 3) return refuse('unweighted call');

  const [from, to, last] = parts.slice(-3);
  const weight = isWord(last) || !last.keyed ? last : wordsOf(last).join(' ');
  // C passes the graph first, and some libraries a name for the road.
  const [first, ...surplus] = parts.slice(0, -3);
  const isGraph = first !== undefined && isWord(first) && !isNumberItem(first) && quoted !== 1;
  const isClear =
    surplus.length === 0 &&
    (first === undefined ||
      (!isNumberItem(first) && isNumberItem(from) === isNumberItem(to) && quoted < 3)) &&
    !named.some(({ name }) => /direct|one_?way|both/i.test(name));
  if (!isClear || !isWord(from) || !isWord(to)) return refuse('call');
  if (!isWord(weight) || !isNumberItem(weight)) return refuse('computed weight', weight);
  const unused = [
    ...(first === undefined || isGraph ? [] : [textOf(first)]),
    ...named.map(({ name, item }) => `${name}=${textOf(item)}`),
  ];
  return {
    graph: isGraph ? first.replace(/^&/, '') : receiver,
    row: { line, cells: [from, to, weight], kind: 'edge' },
    leftovers: unused.map((text) => ({ kind: 'argument', line, text })),
  };
}

/** The first statement below `line` that puts data of its own into the variable, other than `read`. */
export function changeTo(
  variable: string,
  program: string,
  line: number,
  read: ReadonlySet<number>,
): Leftover[] {
  const [name] = /\w+$/.exec(variable) ?? [];
  if (!name) return [];
  const start = String.raw`\b${name}(?:\.\w{1,20})?`;
  const subscript = String.raw`\[(?:[\d, ]{1,30}|['"][^\]]{1,99})\]`;
  const change = new RegExp(
    [
      String.raw`${start}(?:${subscript}){1,3} ?[-+*]?=(?!=)`,
      String.raw`${start}(?:\[[^\]]{1,99}\]|\.get\([^)]{1,99}\))?\.(?:${CHANGES})(?:_back|all)?\(.{0,200}\b\d`,
      String.raw`${start}\((?:\d+|end ?\+ ?1), ?(?:\d+|:)\) ?=(?!=)`,
    ].join('|'),
    'i',
  );
  for (const [typed, at] of linesOf(program)) {
    if (at <= line || read.has(at)) continue;
    const [text] = typed.trim().split(/#|\/\/|%/, 1);
    if (change.test(text)) return [{ kind: 'change', line: at, text }];
  }
  return [];
}

/** Of several `directed=…`, the last counts: a class's default stands above its use. */
export function makesDirectedGraph(text: string): boolean {
  const said = text.match(/\b(?:is_?)?directed ?[=:] ?(?:true|false)(?= ?[,)}])/gi)?.at(-1);
  if (said && text.includes('(')) return /true$/i.test(said);
  return /DiGraph\b(?![^\n(]{0,99}\{)|[Dd]igraph\(|(?:(?:^|[^n])D|_d)irected_?(?:Weighted)?(?:[Gg]raph|[Ee]dge)/.test(
    text,
  );
}
