// The lab's whole state, as it is stored and linked: our JSON with two more fields.
import type { Network } from '../networks/network';
import { contentOf } from './content';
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

export function writeLabState({ network, source, unit, step }: LabState): string {
  if (!isLarge(network)) return toJson(contentOf(network, source), { unit, step });
  return `${JSON.stringify({ source, unit, step }).slice(0, -1)},${network.json.slice(1)}`;
}

/** What `writeLabState` wrote, less its first line, which holds the source, switch and step. */
export function networkPartOf(text: string): string {
  return text.slice(text.indexOf('\n') + 1);
}
