import { BOOK_NETWORK } from '../networks/ready/book';
import { faultOf, type Network } from '../networks/network';
import type { Setup } from '../networks/setup';
import { parseWeight } from '../text/numbers';

/**
 * A lesson's network in its link, version 1: `1_<source>_<u or w>_<weights, joined by ->_e`,
 * where `u` means unit weights and the weights follow the edges of the lesson's network. The last mark shows
 * that the link was not cut inside a number.
 */
export function encodeNotebook({ network, source, unit }: Setup): string {
  const weights = network.edges.map(({ weight }) => weight).join('-');
  return `1_${source}_${unit ? 'u' : 'w'}_${weights}_e`;
}

/** Null for a damaged link. */
export function decodeNotebook(text: string, own: Network = BOOK_NETWORK): Setup | null {
  const [, source, mode, list] = /^1_(\d+)_([uw])_([\d.-]+)_e$/.exec(text) ?? [];
  if (!own.places.some(({ name }) => name === source)) return null;
  const typed = list.split('-').map(parseWeight);
  const weights = typed.flatMap((each) => ('weight' in each ? [each.weight] : []));
  if (typed.length !== own.edges.length || weights.length !== typed.length) return null;

  const edges = own.edges.map((edge, at) => ({ ...edge, weight: weights[at] }));
  const network = { ...own, edges };
  return faultOf(network) === null ? { network, source, unit: mode === 'u' } : null;
}
