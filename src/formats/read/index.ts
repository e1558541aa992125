// bytes → text or sheets → a grammar of its own, or rows → ranked readings → a draft → a graph
import { createGraph, GraphError, type Graph } from '../../algorithm';
import { isZip } from '../unpack';
import { decode } from './decode';
import { Draft, type Content } from './Draft';
import { readByGrammar, type Format } from './grammars';
import { readJson } from './grammars/ownJson';
import { checkChoices, choicesOf, type ReadOptions } from './options';
import { orFault, ReadError } from './ReadError';
import { optionFor, Remarks } from './Remarks';
import { tablesInText } from './rows';
import { makesDirectedGraph } from './rows/statements';
import { tablesInWorkbook } from './rows/workbook';
import { checkSense } from './sense';
import { readTables } from './table';

/** @internal */
export interface Understood extends Content, Format {
  readonly graph: Graph;
}

function finish(format: Format, draft: Draft): Understood {
  const content = draft.finish();
  if (draft.remarks.roles) checkSense(content, draft);
  try {
    return { ...content, ...format, graph: createGraph(content) };
  } catch (error) {
    throw error instanceof GraphError ? new ReadError('bad-weight', null, error.message) : error;
  }
}

function readInto(input: string | Uint8Array, draft: Draft): Format {
  if (typeof input !== 'string' && isZip(input)) {
    return { format: readTables(tablesInWorkbook(input), draft) };
  }
  // Text copied from a chat may come inside a code fence.
  const text = decode(input, draft.remarks).replace(/^```[\w+#]*$/gm, '');
  if (makesDirectedGraph(text)) {
    draft.directionDoubt = { text: 'Програма створює орієнтований граф.', likely: 'one-way' };
  }
  return readByGrammar(text, draft) ?? { format: readTables(tablesInText(text), draft) };
}

/** @internal Any format, told by its content and not by a file's name. */
export function understand(input: string | Uint8Array, remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  return finish(readInto(input, draft), draft);
}

/** @internal Our JSON, already parsed. */
export function readDocument(document: unknown): Understood {
  const draft = new Draft(new Remarks());
  readJson(document, draft);
  return finish({ format: 'JSON', ownPoints: true }, draft);
}

/**
 * Reads a network from text or from a file's bytes, or throws a `ReadError`. `notes` says in
 * Ukrainian what was assumed, and which reading was taken where two were possible.
 */
export function readGraph(
  input: string | Uint8Array,
  // eslint-disable-next-line @typescript-eslint/unified-signatures
  options?: ReadOptions,
): { graph: Graph; notes: string[] };
// This signature lets `texts.map(readGraph)` compile.

export function readGraph(input: string | Uint8Array): { graph: Graph; notes: string[] };
export function readGraph(
  input: string | Uint8Array,
  options: ReadOptions = {},
): { graph: Graph; notes: string[] } {
  const choices = choicesOf(options);
  const remarks = new Remarks(choices);
  const read = orFault(() => understand(input, remarks));
  checkChoices(choices, remarks.questions);
  if (read instanceof ReadError) throw read;
  const decisions = remarks.questions.flatMap(({ id, doubt, options: possible, chosen }) =>
    doubt && choices[id] === undefined
      ? `${doubt} Прочитано так: «${optionFor(possible, chosen)?.[1]}».`
      : [],
  );
  return { graph: read.graph, notes: [...decisions, ...remarks.notes] };
}
