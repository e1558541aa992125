// text or sheets → a grammar of its own, or rows → ranked readings → a draft → a graph
import { createGraph, GraphError, type Graph } from '../../algorithm';
import { Draft, type Content } from './Draft';
import { readByGrammar, type Format } from './grammars';
import { readJson } from './grammars/ownJson';
import { cleanText } from './lines';
import { ReadError } from './ReadError';
import { Remarks } from './Remarks';
import { tablesInText } from './rows';
import { makesDirectedGraph } from './rows/statements';
import { tablesInWorkbook } from './rows/workbook';
import { checkSense } from './sense';
import { readTables } from './table';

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
  if (typeof input !== 'string') return { format: readTables(tablesInWorkbook(input), draft) };
  const text = cleanText(input);
  if (makesDirectedGraph(text)) {
    draft.directionDoubt = { text: 'Програма створює орієнтований граф.', likely: 'one-way' };
  }
  return readByGrammar(text, draft) ?? { format: readTables(tablesInText(text), draft) };
}

/** Text in any format, told by its content and not by a file's name, or a workbook's bytes. */
export function understand(input: string | Uint8Array, remarks: Remarks): Understood {
  const draft = new Draft(remarks);
  return finish(readInto(input, draft), draft);
}

/** Our JSON, already parsed. */
export function readDocument(document: unknown): Understood {
  const draft = new Draft(new Remarks());
  readJson(document, draft);
  return finish({ format: 'JSON', ownPoints: true }, draft);
}
