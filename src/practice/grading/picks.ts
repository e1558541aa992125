// Questions that are answered by marking vertices.
import {
  buildRelief,
  lightestUnchecked,
  routeTo,
  withUnitWeights,
  type Graph,
  type Table,
} from '../../algorithm';
import type { Finding, MistakeKind } from './findings';
import type { Depots, Reach } from './subjects';

/** The checked vertices, and the lightest unchecked ones: no other way to them can be shorter. */
export function finalWeights(table: Table): string[] {
  const lightest = lightestUnchecked(table);
  return table
    .filter((row) => row.checked || lightest.includes(row.vertex))
    .map(({ vertex }) => vertex);
}

/** Rows that are wrong for one reason make one finding. */
export function gradeFinalWeights(table: Table, picked: readonly string[]): Finding<'final'>[] {
  const right = finalWeights(table);
  const missed = table.filter(({ vertex }) => right.includes(vertex) && !picked.includes(vertex));
  const groups: [MistakeKind, Table][] = [
    [
      'provisional-as-final',
      table.filter(({ vertex }) => picked.includes(vertex) && !right.includes(vertex)),
    ],
    ['checked-can-fall', missed.filter(({ checked }) => checked)],
    ['only-starred', missed.filter(({ checked }) => !checked)],
  ];
  return groups.flatMap(([cause, rows]) =>
    rows.length > 0 ? [{ about: 'final', causes: [cause], rows }] : [],
  );
}

export function reachesOf(graph: Graph, depots: Depots): Reach[] {
  const [first, second] = depots.map((depot) => buildRelief(graph, depot));
  return graph.vertices
    .filter((vertex) => !depots.includes(vertex))
    .map((vertex) => ({
      vertex,
      distances: [
        routeTo(first, vertex)?.length ?? Infinity,
        routeTo(second, vertex)?.length ?? Infinity,
      ],
    }));
}

/** Positive where the second depot is the nearer. */
export const leadOf = ({ distances: [first, second] }: Reach): number => first - second;

/** `picked` are the vertices given to the second depot. One that is as near to both may go to either. */
export function gradeDepots(
  graph: Graph,
  depots: Depots,
  picked: readonly string[],
): Finding<'depot'>[] {
  const byEdges = reachesOf(withUnitWeights(graph), depots);
  return reachesOf(graph, depots).flatMap((reach, at): Finding<'depot'>[] => {
    const side = picked.includes(reach.vertex) ? 1 : -1;
    if (side * leadOf(reach) >= 0) return [];
    const cause = side * leadOf(byEdges[at]) > 0 ? 'fewer-edges' : 'farther-depot';
    return [{ about: 'depot', causes: [cause], depots, given: depots[side > 0 ? 1 : 0], ...reach }];
  });
}
