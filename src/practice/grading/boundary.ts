// The greatest or least whole weight of one edge at which a route is the only shortest one.
import { withWeight, type Network } from '../../networks/network';
import type { Finding } from './findings';
import { gradeOnlyShortest, type Repair } from './onlyShortest';

/** A repair's `example` is that weight. */
export function gradeBoundary(
  network: Network,
  route: readonly string[],
  { index, side, example }: Repair,
  given: number,
): Finding<'rival' | 'boundary'>[] {
  const rivals = gradeOnlyShortest(withWeight(network, index, given), route);
  if (rivals.length > 0 || given === example) return rivals;
  return [{ about: 'boundary', causes: ['past-boundary'], side, given, right: example }];
}
