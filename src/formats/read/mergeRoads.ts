import type { Edge } from '../../algorithm';
import { roadKey } from '../../networks/network';
import { edgeName } from '../../text/notation';
import { formatNumber } from '../../text/numbers';
import type { Remarks } from './Remarks';

/** An edge as a file gives it. */
export interface Road<End = string> {
  readonly from: End;
  readonly to: End;
  readonly weight: number;
  /** Undefined where the file does not say. */
  readonly oneWay: boolean | undefined;
  /** With an opposite road of equal weight, this one-way road makes one two-way road. */
  readonly mutual?: boolean;
}

type Merged = Map<string, Required<Edge>>;
type Named = Road<{ readonly name: string }>;

/** Without loops, and with the shortest of parallel roads only. */
export function mergeRoads(
  roads: readonly Named[],
  isOneWay: (road: Named) => boolean,
  remarks: Remarks,
): Required<Edge>[] {
  const merged: Merged = new Map();
  for (const road of roads) {
    const { from, to, weight, mutual } = road;
    const edge = { from: from.name, to: to.name, weight, oneWay: isOneWay(road) };
    if (edge.from === edge.to) {
      remarks.note('loop', `Петлю ${edgeName(edge)} пропущено: на шляхи вона не впливає.`);
      continue;
    }
    const key = roadKey(edge);
    const twin = merged.get(key);
    if (twin && !(mutual && twin.weight === weight && twin.from !== edge.from)) {
      const weights = `${formatNumber(twin.weight)} і ${formatNumber(weight)}`;
      const note = `Паралельні ребра ${edgeName(twin)} з вагами ${weights} об’єднано: залишено найкоротше.`;
      remarks.note('parallel', note);
    }
    if (!twin || weight < twin.weight) merged.set(key, edge);
  }
  for (const [key, edge] of merged) {
    if (edge.oneWay) settleAgainstTwoWay(merged, key, edge, remarks);
  }
  for (const { from, to, mutual } of roads) {
    if (mutual) pairUp(merged, from.name, to.name);
  }
  return [...merged.values()];
}

/** A one-way road beside a two-way one is parallel to it in one direction. */
function settleAgainstTwoWay(
  merged: Merged,
  key: string,
  edge: Required<Edge>,
  remarks: Remarks,
): void {
  const twoWayKey = roadKey({ ...edge, oneWay: false });
  const twoWay = merged.get(twoWayKey);
  if (!twoWay) return;
  const note = `Паралельні ребра ${edgeName(twoWay)} та ${edgeName(edge)} об’єднано: у кожному напрямку залишено найкоротше.`;
  remarks.note('parallel', note);
  if (twoWay.weight <= edge.weight) return void merged.delete(key);
  const back = { from: edge.to, to: edge.from, weight: twoWay.weight, oneWay: true };
  merged.delete(twoWayKey);
  if (back.weight < (merged.get(roadKey(back))?.weight ?? Infinity)) {
    merged.set(roadKey(back), back);
  }
}

function pairUp(merged: Merged, from: string, to: string): void {
  const key = roadKey({ from, to, oneWay: true });
  const backKey = roadKey({ from: to, to: from, oneWay: true });
  const edge = merged.get(key);
  if (!edge || merged.get(backKey)?.weight !== edge.weight) return;
  merged.delete(backKey);
  merged.set(key, { ...edge, oneWay: false });
}
