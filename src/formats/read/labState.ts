import * as v from 'valibot';
import { laidOut, rescaled } from '../../networks/picture/layout';
import { EMPTY_LAB, networkPartOf, writeLabState, type LabState } from '../labState';
import { MOST_DRAWN_VERTICES } from '../limits';
import { toJson } from '../write/json';
import { readDocument, type Understood } from '.';
import { parseJson } from './grammars/ownJson';

/** What the lab adds to a network's file. A damaged value costs only the step of the run. */
const View = v.object({
  unit: v.fallback(v.boolean(), false),
  step: v.fallback(v.pipe(v.number(), v.integer(), v.minValue(0)), 0),
});

/** Gives the network a picture if it has none and is small enough for one. */
export function stateOf(read: Understood): LabState {
  const { vertices, edges, points, graph } = read;
  const start = { source: read.source ?? graph.vertices[0], unit: false, step: 0 };
  if (vertices.length > MOST_DRAWN_VERTICES) {
    return {
      ...start,
      network: {
        json: toJson({ ...read, source: null }),
        vertexCount: vertices.length,
        roadCount: edges.length,
      },
    };
  }
  const placed = points && { places: vertices.map((name, at) => ({ name, ...points[at] })), edges };
  return {
    ...start,
    network: (placed && (read.ownPoints ? placed : rescaled(placed))) ?? laidOut(graph),
  };
}

/** Throws a `ReadError` if the text is damaged. */
export function readLabState(text: string): LabState {
  const document = parseJson(text);
  const isEmpty = networkPartOf(text) === networkPartOf(writeLabState(EMPTY_LAB));
  return { ...(isEmpty ? EMPTY_LAB : stateOf(readDocument(document))), ...v.parse(View, document) };
}
