// A misread usually leaves marks on the network, whatever the layout was. Each is put to the reader.
import { formatNumber } from '../../text/numbers';
import type { Content, Draft } from './Draft';
import { isCount } from './numbers';
import { quote } from './ReadError';
import type { Remarks } from './Remarks';
import { MARKS } from './roles';
import { TOTAL } from './table/margins';

type Suspect = readonly [vertex: string, reason: string];

const MOST_DOUBTS = 5;
const ANSWERS = [
  ['keep', 'Залишити рядок'],
  ['skip', 'Пропустити рядок'],
] as const;
/** A dead end's number or weight this many times the next largest is a year, a total or a slip. */
const FAR = 20;
/** A sign at either end, a list's mark, or a word that tells of the table. */
const NO_NAME =
  /^[^\p{L}\d«"„№]|[:=>,;…≈~]$|^\S\) |^(те саме|кінцева|початкова|вершин[аи]?|ребр[оа]|вага|довжина|відстань|маршрут|шлях|відповідь|варіант|звідки|куди)$/iu;

function kindOf(name: string): string {
  if (/^\d+$/.test(name)) return 'number';
  if (/^[\d.,]+$/.test(name)) return 'fraction';
  return /^\p{L}\d{0,3}$/u.test(name) ? 'letter' : 'word';
}

function countsOf(texts: readonly string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

const degreesOf = ({ edges }: Content): Map<string, number> =>
  countsOf(edges.flatMap(({ from, to }) => [from, to]));

function oddNames(content: Content): Suspect[] {
  const { vertices } = content;
  const [[usual]] = [...countsOf(vertices.map(kindOf))].sort((a, b) => b[1] - a[1]);
  const signed = vertices.filter((name) => NO_NAME.test(name) || TOTAL.test(name));
  const unlike = vertices.filter((name) => kindOf(name) !== usual && vertices.length > 2);
  // «Склад» among numbered offices is at home if several edges meet there.
  const isDepot = unlike.length === 1 && (degreesOf(content).get(unlike[0]) ?? 0) > 1;
  return [...signed, ...(isDepot ? [] : unlike)].map((name) => [
    name,
    `назва ${quote(name)} не схожа на назви інших вершин.`,
  ]);
}

/** «Львів вага» beside «Львів». */
function longerNames({ vertices }: Content): Suspect[] {
  const names = new Set(vertices);
  return vertices.flatMap((name): Suspect[] => {
    const start = [...name.matchAll(/[ ,]/g)]
      .map(({ index }) => name.slice(0, index))
      .find((each) => names.has(each));
    return start
      ? [[name, `назва ${quote(name)} схожа на ${quote(start)} із зайвим текстом.`]]
      : [];
  });
}

/** A vertex of each piece but the largest. One with no edges is there on purpose. */
function otherPieces({ edges }: Content): Suspect[] {
  const pieces = new Map<string, string[]>();
  for (const { from, to } of edges) {
    const [small, large] = [from, to]
      .map((name) => pieces.get(name) ?? [name])
      .sort((a, b) => a.length - b.length);
    if (small === large) continue;
    for (const name of small) large.push(name);
    for (const name of [...small, large[0]]) pieces.set(name, large);
  }
  const [, ...others] = [...new Set(pieces.values())].sort((a, b) => b.length - a.length);
  return others.map(([name]) => [
    name,
    `вершина ${quote(name)} лежить у частині мережі, не з’єднаній з рештою.`,
  ]);
}

function oddDeadEnds(content: Content): Suspect[] {
  const { vertices, edges } = content;
  if (edges.length < 3) return [];
  const degrees = degreesOf(content);
  const [heaviest, next] = edges.toSorted((a, b) => b.weight - a.weight);
  const [highest, lower] = vertices.filter(isCount).sort((a, b) => Number(b) - Number(a));
  const suspects: Suspect[] = [];
  if (next.weight > 0 && heaviest.weight >= FAR * next.weight) {
    const reason = `і його вага (${formatNumber(heaviest.weight)}) набагато більша за інші.`;
    suspects.push([heaviest.to, reason], [heaviest.from, reason]);
  }
  if (Number(lower) > 0 && Number(highest) >= (FAR / 4) * Number(lower)) {
    suspects.push([highest, 'а номер цієї вершини набагато більший за інші.']);
  }
  return suspects
    .filter(([name]) => degrees.get(name) === 1)
    .map(([name, reason]) => [name, `до вершини ${quote(name)} веде лише одне ребро, ${reason}`]);
}

/** Asks about a line once, unless the reader has called it data. Past the first few, it only notes them. */
export function doubtLine(line: number, reason: string, remarks: Remarks): void {
  const id = MARKS.line(line);
  if (remarks.choices[id] === 'use') return;
  const text = `Рядок ${line}: ${reason}`;
  const asked = remarks.questions.filter(({ options }) => options === ANSWERS);
  if (asked.length === MOST_DOUBTS && asked.every((question) => question.id !== id)) {
    return remarks.note('doubts', text, line);
  }
  remarks.troubled.add(line);
  remarks.ask(id, text, ANSWERS);
}

export function checkSense(content: Content, draft: Draft): void {
  const checks = [oddNames, longerNames, otherPieces, oddDeadEnds];
  for (const [name, reason] of checks.flatMap((find) => find(content))) {
    const line = draft.lineOf(name);
    if (line !== null) doubtLine(line, reason, draft.remarks);
  }
}
