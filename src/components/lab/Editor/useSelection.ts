import { useState } from 'react';
import { followed } from '../../../networks/edits/followed';
import type { Network } from '../../../networks/network';

/** A position in `places` or `edges`. */
export type Selection =
  { readonly vertex: number } | { readonly road: number; readonly fresh?: boolean } | null;

const namesOf = ({ places }: Network): string[] => places.map(({ name }) => name);
const roadsOf = ({ edges }: Network): string[] => edges.map(({ from, to }) => `${from}\n${to}`);

function carried(selection: Selection, before: Network, after: Network): Selection {
  if (!selection) return null;
  if ('vertex' in selection) {
    const vertex = followed(namesOf(before), namesOf(after), selection.vertex);
    return vertex < 0 ? null : { vertex };
  }
  const road = followed(roadsOf(before), roadsOf(after), selection.road);
  return road < 0 ? null : { ...selection, road };
}

/** It stays with its vertex or road when the network is renamed, rearranged or undone. */
export function useSelection(
  network: Network,
): [selection: Selection, select: (selection: Selection, within: Network) => void] {
  const [{ selection, within }, setChosen] = useState({
    selection: null as Selection,
    within: network,
  });
  const current = within === network ? selection : carried(selection, within, network);
  if (within !== network) setChosen({ selection: current, within: network });
  return [current, (next, own) => setChosen({ selection: next, within: own })];
}
