// The lab's whole state, as it is stored and linked: our JSON with two more fields.
import { laidOut, rescaled } from '../networks/layout';
import type { Network } from '../networks/network';
import { contentOf } from './content';
import { MOST_DRAWN_VERTICES } from './limits';
import { readDocument, type Understood } from './read';
import { fieldsOf, parseJson } from './read/json';
import { Remarks } from './read/Remarks';
import { toJson } from './write/json';

/** A network too large to draw. It stays as text, so that the page never has to walk it. */
export interface LargeNetwork {
  readonly json: string;
  readonly vertexCount: number;
  readonly roadCount: number;
}

export interface LabState {
  readonly network: Network | LargeNetwork;
  /** Empty only while the network is. */
  readonly source: string;
  readonly unit: boolean;
  readonly step: number;
}

export const EMPTY_LAB: LabState = {
  network: { places: [], edges: [] },
  source: '',
  unit: false,
  step: 0,
};

export function isLarge(network: Network | LargeNetwork): network is LargeNetwork {
  return 'json' in network;
}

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
    network: (placed && (read.foreignPoints ? rescaled(placed) : placed)) ?? laidOut(graph),
  };
}

export function writeLabState({ network, source, unit, step }: LabState): string {
  if (!isLarge(network)) return toJson(contentOf(network, source), { unit, step });
  return `${JSON.stringify({ source, unit, step }).slice(0, -1)},${network.json.slice(1)}`;
}

/** Throws a `ReadError` if the text is damaged. */
export function readLabState(text: string): LabState {
  if (text === writeLabState(EMPTY_LAB)) return EMPTY_LAB;
  const document = parseJson(text);
  const { unit, step } = fieldsOf(document);
  const state = stateOf(readDocument(document, new Remarks()));
  return {
    ...state,
    unit: unit === true,
    step: typeof step === 'number' && Number.isInteger(step) && step > 0 ? step : 0,
  };
}
