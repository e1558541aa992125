// Names that may be one vertex. Each function asks, and maps the names to be replaced.
import { likenessKey } from '../../networks/names';
import { quote } from './ReadError';
import type { Remarks } from './Remarks';

/** In a larger network near names are no accident. */
const MOST_PROOFREAD = 300;
const MOST_TYPOS = 5;
const ANSWERS = [
  ['apart', 'Це різні вершини'],
  ['same', 'Це одна вершина'],
] as const;

export function lookalikesIn(names: readonly string[], remarks: Remarks): Map<string, string> {
  const firsts = new Map<string, string>();
  const renamed = new Map<string, string>();
  for (const name of names) {
    const key = likenessKey(name);
    const first = firsts.get(key);
    if (first === undefined) {
      firsts.set(key, name);
      continue;
    }
    const pair = `${quote(first)} і ${quote(name)}`;
    const doubt = `Назви ${pair} схожі, але різняться абеткою (латинською чи кириличною), регістром, розділовими знаками або нулями.`;
    if (remarks.ask('lookalikes', doubt, ANSWERS) === 'apart') continue;
    remarks.note('lookalikes', `Вершини ${pair} об’єднано.`);
    renamed.set(name, first);
  }
  return renamed;
}

/** The name, and the name without each small letter of its longer words. */
function withOneLetterLess(name: string): string[] {
  const letters = [...name.matchAll(/[\p{L}’']{4,}/gu)].flatMap(({ 0: word, index }) =>
    [...word.matchAll(/[\p{Ll}’']/gu)].map((letter) => index + letter.index),
  );
  return [name, ...letters.map((at) => name.slice(0, at) + name.slice(at + 1))];
}

/** Two such names may well be two towns, so each pair has a question of its own. */
export function typosIn(names: readonly string[], remarks: Remarks): Map<string, string> {
  const renamed = new Map<string, string>();
  if (names.length > MOST_PROOFREAD) return renamed;
  const owners = new Map<string, string>();
  let asked = 0;
  for (const name of names) {
    const spellings = withOneLetterLess(name);
    const [first] = spellings.flatMap((spelling) => owners.get(spelling) ?? []);
    if (!first) {
      for (const spelling of spellings) owners.set(spelling, name);
    } else if (likenessKey(first) !== likenessKey(name) && asked++ < MOST_TYPOS) {
      const doubt = `Назви ${quote(first)} і ${quote(name)} різняться лише однією літерою.`;
      if (remarks.ask(`typo ${name}`, doubt, ANSWERS) === 'same') renamed.set(name, first);
    }
  }
  return renamed;
}
