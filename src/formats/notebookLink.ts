import { BOOK_NETWORK } from '../networks/ready/book';
import { faultOf } from '../networks/network';
import type { Setup } from '../networks/setup';
import { parseWeight } from '../text/numbers';

/**
 * A lesson's network in its link, version 1: `1_<source>_<u or w>_<weights, joined by ->_e`,
 * where `u` means unit weights and the weights follow Fig. 2.3's edges. The last mark shows
 * that the link was not cut inside a number.
 */
export function encodeNotebook({ network, source, unit }: Setup): string {
  const weights = network.edges.map(({ weight }) => weight).join('-');
  return `1_${source}_${unit ? 'u' : 'w'}_${weights}_e`;
}

/** Null for a damaged link. */
export function decodeNotebook(text: string): Setup | null {
  const [, source, mode, list] = /^1_(\d+)_([uw])_([\d.-]+)_e$/.exec(text) ?? [];
  if (!BOOK_NETWORK.places.some(({ name }) => name === source)) return null;
  const typed = list.split('-').map(parseWeight);
  const weights = typed.flatMap((each) => ('weight' in each ? [each.weight] : []));
  if (typed.length !== BOOK_NETWORK.edges.length || weights.length !== typed.length) return null;

  const edges = BOOK_NETWORK.edges.map((edge, at) => ({ ...edge, weight: weights[at] }));
  const network = { ...BOOK_NETWORK, edges };
  return faultOf(network) === null ? { network, source, unit: mode === 'u' } : null;
}
