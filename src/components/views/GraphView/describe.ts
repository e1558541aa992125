import type { Network } from '../../../networks/network';
import { edgeName } from '../../../text/notation';
import { formatNumber } from '../../../text/numbers';
import { counted, EDGES, VERTICES } from '../../../text/plural';

const MOST_EDGES_TO_READ_OUT = 30;

/** The picture in words, for a screen reader. The run's state is in the table beside it. */
export function describeNetwork({ places, edges }: Network, unit: boolean): string {
  const size = `Граф: ${counted(places.length, VERTICES)}, ${counted(edges.length, EDGES)}.`;
  if (edges.length === 0 || edges.length > MOST_EDGES_TO_READ_OUT) return size;
  const list = edges.map((edge) => `${edgeName(edge)}: ${formatNumber(unit ? 1 : edge.weight)}`);
  return `${size} Ребра та їхні ваги: ${list.join('; ')}.`;
}
