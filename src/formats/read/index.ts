import { createGraph, GraphError, type Graph } from '../../algorithm';
import { decode } from './decode';
import { isDimacs, readDimacs } from './grammars/dimacs';
import { Draft, type Content } from './Draft';
import { isGraphml, readGraphml } from './grammars/graphml';
import { parseJson, readJson } from './grammars/ownJson';
import { ReadError } from './ReadError';
import { Remarks } from './Remarks';
import { splitRows, type TableRow } from './rows/plainText';
import { readTable } from './table';

/** @internal */
export interface Understood extends Content {
  /** What the input was taken for, in words. */
  readonly format: string;
  readonly graph: Graph;
  /** The points are in another program's units. */
  readonly foreignPoints: boolean;
}

function understood(
  format: string,
  draft: Draft,
  { pairUp = false, foreignPoints = false } = {},
): Understood {
  const content = draft.finish(pairUp);
  try {
    return { ...content, format, foreignPoints, graph: createGraph(content) };
  } catch (error) {
    throw error instanceof GraphError ? new ReadError('bad-weight', null, error.message) : error;
  }
}

/** @internal Any text format, told by its content and not by a file's name. */
export function readText(input: string | Uint8Array, remarks: Remarks): Understood {
  // Text copied from a chat may come inside a code fence.
  const text = decode(input, remarks).replace(/^```\w*$/gm, '');
  const draft = new Draft(remarks);
  if (/^\s*\{\s*("|\}|$)/.test(text)) return readDocument(parseJson(text), remarks);
  if (isGraphml(text)) {
    return understood('GraphML', draft, { foreignPoints: !readGraphml(text, draft) });
  }
  if (!isDimacs(text)) return readRows(splitRows(text), remarks);
  readDimacs(text, draft);
  return understood('DIMACS', draft, { pairUp: true });
}

/** @internal */
export function readRows(rows: readonly TableRow[], remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  return understood(readTable(rows, draft), draft);
}

/** @internal Our JSON, already parsed. */
export function readDocument(document: unknown, remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  readJson(document, draft);
  return understood('JSON', draft);
}

/**
 * Reads an edge list, a weight matrix, DIMACS, GraphML or our JSON, or throws a `ReadError`.
 * `notes` says in Ukrainian what was assumed, and which reading was taken where two were possible.
 */
export function readGraph(input: string | Uint8Array): { graph: Graph; notes: string[] } {
  const remarks = new Remarks();
  const { graph } = readText(input, remarks);
  const decisions = remarks.questions.map(
    ({ text, options: [[, taken]] }) => `${text} Прочитано так: «${taken}».`,
  );
  return { graph, notes: [...decisions, ...remarks.notes] };
}
