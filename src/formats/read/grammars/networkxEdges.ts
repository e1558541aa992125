import type { Draft } from '../Draft';
import { splitPair } from '../layouts/edgeList/typedEdge';
import { linesOf } from '../lines';
import { quote, ReadError } from '../ReadError';
import { Attributed } from './attributed';
import type { Field } from './fields';

const EDGE = /^([^{}]{3,300})[ \t,;]\{('[^{}]{1,2000})?\}$/;
const FIELD = /'([^']*)': (?:'([^']*)'|(?:np\.\w+\()?([^,)]+))/g;
const isSkipped = (text: string): boolean => text === '' || text.startsWith('#');

export function isNetworkxEdges(text: string): boolean {
  const first = text
    .split('\n', 20)
    .map((line) => line.trim())
    .find((line) => !isSkipped(line));
  const [, ends] = EDGE.exec(first ?? '') ?? [];
  return ends !== undefined && !/[=:([]/.test(ends);
}

/** What networkx's `write_edgelist` gives: `K L {'weight': 6}`. */
export function readNetworkxEdges(text: string, draft: Draft): void {
  const network = new Attributed();
  for (const [typed, line] of linesOf(text)) {
    if (isSkipped(typed.trim())) continue;
    const [, ends = '', dictionary = ''] = EDGE.exec(typed.trim()) ?? [];
    const pair = splitPair(ends);
    if (!pair) {
      const reason = `у записі ${quote(typed)} не видно двох вершин і ваги. Зразок: «A B {'weight': 4}».`;
      throw new ReadError('syntax', line, reason);
    }
    const fields = [...dictionary.matchAll(FIELD)].map(([, name, quoted, plain]): Field => [
      name.toLowerCase(),
      quoted ?? plain,
    ]);
    network.addEdgeAndEnds({ from: pair.from, to: pair.to, line, oneWay: pair.oneWay, fields });
  }
  network.readInto(draft);
}
