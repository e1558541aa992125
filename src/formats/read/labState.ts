import { laidOut, rescaled } from '../../networks/layout';
import { EMPTY_LAB, writeLabState, type LabState } from '../labState';
import { MOST_DRAWN_VERTICES } from '../limits';
import { toJson } from '../write/json';
import { readDocument, type Understood } from '.';
import { propertiesOf, parseJson } from './grammars/ownJson';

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
  if (text === writeLabState(EMPTY_LAB)) return EMPTY_LAB;
  const document = parseJson(text);
  const { unit, step } = propertiesOf(document);
  const state = stateOf(readDocument(document));
  return {
    ...state,
    unit: unit === true,
    step: typeof step === 'number' && Number.isInteger(step) && step > 0 ? step : 0,
  };
}
