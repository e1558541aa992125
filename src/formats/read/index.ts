import { createGraph, GraphError, type Graph } from '../../algorithm';
import { decode } from './decode';
import { Draft, type Content } from './Draft';
import { readByGrammar, type Format } from './grammars';
import { readJson } from './grammars/ownJson';
import { ReadError } from './ReadError';
import { optionFor, Remarks } from './Remarks';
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

function understood({ format, ownPoints = false }: Format, draft: Draft): Understood {
  const content = draft.finish();
  try {
    return { ...content, format, foreignPoints: !ownPoints, graph: createGraph(content) };
  } catch (error) {
    throw error instanceof GraphError ? new ReadError('bad-weight', null, error.message) : error;
  }
}

/** @internal Any text format, told by its content and not by a file's name. */
export function readText(input: string | Uint8Array, remarks: Remarks): Understood {
  // Text copied from a chat may come inside a code fence.
  const text = decode(input, remarks).replace(/^```\w*$/gm, '');
  const draft = new Draft(remarks);
  const format = readByGrammar(text, draft);
  return format ? understood(format, draft) : readRows(splitRows(text), remarks);
}

/** @internal */
export function readRows(rows: readonly TableRow[], remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  return understood({ format: readTable(rows, draft) }, draft);
}

/** @internal Our JSON, already parsed. */
export function readDocument(document: unknown, remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  readJson(document, draft);
  return understood({ format: 'JSON', ownPoints: true }, draft);
}

/**
 * Reads an edge list, a weight matrix, DIMACS, GraphML or our JSON, or throws a `ReadError`.
 * `notes` says in Ukrainian what was assumed, and which reading was taken where two were possible.
 */
export function readGraph(input: string | Uint8Array): { graph: Graph; notes: string[] } {
  const remarks = new Remarks();
  const { graph } = readText(input, remarks);
  const decisions = remarks.questions.flatMap(({ doubt, options, chosen }) =>
    doubt ? `${doubt} Прочитано так: «${optionFor(options, chosen)?.[1]}».` : [],
  );
  return { graph, notes: [...decisions, ...remarks.notes] };
}
