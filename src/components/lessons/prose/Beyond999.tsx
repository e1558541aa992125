import type { ReactNode } from 'react';
import { allRoutes } from '../../../algorithm';
import { reliefOf } from '../../../networks/setup';
import { UKRAINE } from '../../../networks/ready/ukraine';
import { EXCESS_WEIGHT } from '../../../text/notation';
import { counted } from '../../../text/plural';

/** For prose: how many regional centres the book's 999 would leave without a route from this one. */
export function Beyond999({ from }: { readonly from: string }): ReactNode {
  const all = allRoutes(reliefOf({ network: UKRAINE, source: from, unit: false }));
  const lost = all.filter(({ route }) => !route || route.length >= EXCESS_WEIGHT);
  return `${counted(lost.length, ['центр', 'центри', 'центрів'])} із ${all.length}`;
}
