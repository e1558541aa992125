// The lab's slow work. It runs in a worker, so the page stays responsive on any input.
import type { Edge, Graph } from '../../../algorithm';
import { contentOf } from '../../../formats/content';
import { unpackLink } from '../../../formats/labLink';
import { isLarge, type LabState } from '../../../formats/labState';
import { MOST_BYTES, MOST_DRAWN_VERTICES } from '../../../formats/limits';
import { readDocument, understand, type Understood } from '../../../formats/read';
import { readLabState, stateOf } from '../../../formats/read/labState';
import { orFault, ReadError, tooLarge, UnfinishedMarks } from '../../../formats/read/ReadError';
import { Remarks, type Choices, type Question } from '../../../formats/read/Remarks';
import type { Block } from '../../../formats/report/Report';
import { isZip } from '../../../formats/unpack';
import { toJson } from '../../../formats/write/json';
import { toCsv, toGraphml } from '../../../formats/write/network';
import type { RouteKind } from '../../../networks/criteria';
import { laidOut } from '../../../networks/picture/layout';
import { cleanName, nameKey } from '../../../networks/names';
import { graphOf, type Network } from '../../../networks/network';
import {
  routeBook,
  type RouteBook,
  type RoutePage,
  type RouteQuery,
} from '../../../networks/routePages';
import { throwAsFileError } from '../../../text/failure';
import { sheetOf, type Sheet } from './sheet';

export interface Refusal {
  readonly refusal: string;
}

export interface Unread extends Refusal {
  /** `next mark`: the reader has begun to mark the table, so this is a step and no fault. */
  readonly remedy: 'marks' | 'next mark' | null;
}

/** What was understood, to be shown before the network is replaced. */
export interface Summary {
  readonly state: LabState;
  readonly format: string;
  readonly notes: readonly string[];
  readonly vertexCount: number;
  readonly roadCount: number;
  readonly oneWayCount: number;
  /** All of them, if the network is drawn. */
  readonly someVertices: readonly string[];
  readonly someRoads: readonly Edge[];
}

/** The questions and the sheet come with a refusal too: another answer, or a mark, may lift it. */
export type Preview = (Summary | Unread) & {
  readonly questions: readonly Question[];
  readonly sheet: Sheet | null;
};

const SAMPLE = 30;
const WRITERS = { csv: toCsv, json: toJson, graphml: toGraphml };
export type FileFormat = keyof typeof WRITERS;

function remedyFor(error: ReadError): Unread['remedy'] {
  if (error instanceof UnfinishedMarks) return 'next mark';
  return error.cause === 'too-large' || error.cause === 'empty' ? null : 'marks';
}

/** A workbook's bytes, or else text. Only a file of text waits for the decoder. */
async function contentsOf(file: Blob, remarks: Remarks): Promise<string | Uint8Array> {
  if (file.size > MOST_BYTES) throw tooLarge('bytes');
  const bytes = new Uint8Array(await file.arrayBuffer().catch(throwAsFileError));
  if (isZip(bytes)) return bytes;
  const { textOfFile } = await import('../../../formats/read/fileText');
  return textOfFile(bytes, remarks);
}

/** Remembers the last result, since a large network is asked about many times in a row. */
function lastOf<Args extends unknown[], Result>(
  compute: (...args: Args) => Result,
): (...args: Args) => Result {
  let last: { args: Args; result: Result } | undefined;
  return (...args) => {
    if (!last?.args.every((arg, at) => arg === args[at])) last = { args, result: compute(...args) };
    return last.result;
  };
}

const parsed = lastOf((json: string): Understood => readDocument(JSON.parse(json)));
const bookOf = lastOf((graph: Graph, source: string): RouteBook => routeBook(graph, source));

export const engine = {
  async preview(input: string | Blob, choices: Choices, onRead: () => void): Promise<Preview> {
    const remarks = new Remarks(choices);
    try {
      const contents = typeof input === 'string' ? input : await contentsOf(input, remarks);
      const read = understand(contents, remarks);
      onRead();
      return {
        state: stateOf(read),
        format: read.format,
        notes: remarks.notes,
        questions: remarks.questions,
        sheet: sheetOf(remarks, null),
        vertexCount: read.vertices.length,
        roadCount: read.edges.length,
        oneWayCount: read.edges.filter(({ oneWay }) => oneWay).length,
        someVertices: read.graph.vertices.slice(0, MOST_DRAWN_VERTICES),
        someRoads: read.edges.slice(0, SAMPLE),
      };
    } catch (error) {
      if (!(error instanceof ReadError)) throw error;
      const sheet = sheetOf(remarks, error.line);
      const remedy = sheet && remedyFor(error);
      return { refusal: error.message, remedy, questions: remarks.questions, sheet };
    }
  },

  restore(from: 'storage' | 'link', text: string): LabState | Refusal {
    const state = orFault(() => readLabState(from === 'link' ? unpackLink(text) : text));
    return state instanceof ReadError ? { refusal: state.message } : state;
  },

  arrange: (network: Network): Network => ({
    ...network,
    places: laidOut(graphOf(network)).places,
  }),

  findVertex: (json: string, typed: string): string | null =>
    parsed(json).vertices.find((name) => nameKey(name) === nameKey(cleanName(typed))) ?? null,

  routes: (json: string, source: string, query: RouteQuery): RoutePage =>
    bookOf(parsed(json).graph, source).page(query),

  wholeRoute: (json: string, source: string, vertex: string, kind: RouteKind): string =>
    bookOf(parsed(json).graph, source).wholeRoute(vertex, kind),

  write({ network, source }: LabState, format: FileFormat): Blob {
    const content = isLarge(network)
      ? { ...parsed(network.json), source }
      : contentOf(network, source);
    return new Blob([WRITERS[format](content)]);
  },

  async report(blocks: readonly Block[], pngs: readonly (Uint8Array | null)[]): Promise<Blob> {
    const { toDocx } = await import('../../../formats/write/docx');
    return toDocx(blocks, pngs);
  },
};
