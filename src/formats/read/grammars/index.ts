import { MOST_BRACKETS } from '../../limits';
import type { Draft } from '../Draft';
import { tooLarge } from '../ReadError';
import { isDimacs, readDimacs } from './dimacs';
import { isDot, readDot } from './dot';
import { refuseForeignText } from './foreign';
import { isXml, readGraphml } from './graphml';
import { isNetworkxEdges, readNetworkxEdges } from './networkxEdges';
import { isNodeLink, readNodeLink } from './nodeLink';
import { isOwnJson, parseJson, readJson } from './ownJson';

export interface Format {
  /** What the input was taken for, in words. */
  readonly format: string;
  /** The points are in our own units. */
  readonly ownPoints?: boolean;
}

const LINE_FORMATS = [
  ['граф мовою DOT', isDot, readDot],
  ['DIMACS', isDimacs, readDimacs],
  ['список ребер із networkx', isNetworkxEdges, readNetworkxEdges],
] as const;

/** Reads a format that has a grammar of its own; null if the text is in none of them. */
export function readByGrammar(text: string, draft: Draft): Format | null {
  if (isXml(text)) return { format: 'GraphML', ownPoints: readGraphml(text, draft) };
  // Any other text in braces may be a program's dictionary.
  if (/^\s*\{\s*"/.test(text) && /"(format|edges|links|adjacency)"\s*:/.test(text)) {
    return readAnyJson(text, draft);
  }
  const found = LINE_FORMATS.find(([, fits]) => fits(text));
  if (!found) {
    refuseForeignText(text);
    return null;
  }
  const [format, , read] = found;
  read(text, draft);
  return { format };
}

function readAnyJson(text: string, draft: Draft): Format | null {
  let brackets = 0;
  for (const character of text) brackets += Number(character === '{' || character === '[');
  if (brackets > MOST_BRACKETS) throw tooLarge('brackets');
  const document = parseJson(text);
  if (isOwnJson(document)) {
    readJson(document, draft);
    return { format: 'JSON', ownPoints: true };
  }
  if (!isNodeLink(document)) return null;
  readNodeLink(document, draft);
  return { format: 'JSON зі списками вершин і ребер' };
}
