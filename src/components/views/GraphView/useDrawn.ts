import { useState } from 'react';
import type { Network } from '../../../networks/network';
import { formatNumber } from '../../../text/numbers';

/** Every label has room for two digits. */
const roomFor = (weight: number): number => Math.max(2, formatNumber(weight).length);

function fitsInto(drawn: Network, { places, edges }: Network): boolean {
  return (
    drawn.places === places &&
    drawn.edges.length === edges.length &&
    drawn.edges.every((old, at) => {
      const edge = edges[at];
      const isSame = old.from === edge.from && old.to === edge.to && old.oneWay === edge.oneWay;
      return old === edge || (isSame && roomFor(edge.weight) <= roomFor(old.weight));
    })
  );
}

/** The network to lay out. It stays one object while new weights fit the old labels' boxes. */
export function useDrawn(network: Network): Network {
  const [drawn, setDrawn] = useState(network);
  if (drawn === network || fitsInto(drawn, network)) return drawn;
  setDrawn(network);
  return network;
}
