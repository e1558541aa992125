import type { Row, Table } from '../../../algorithm';

/**
 * The rows from left to right, with the source at the bottom of a valley: each branch of the
 * route tree climbs outwards, on whichever side is shorter so far.
 */
export function valleyOrder(table: Table, source: string): Row[] {
  const childrenOf = (vertex: string): Row[] =>
    table.filter(({ predecessor }) => predecessor === vertex);
  const branchFrom = (row: Row): Row[] => [row, ...childrenOf(row.vertex).flatMap(branchFrom)];
  const left: Row[] = [];
  const right: Row[] = [];
  for (const child of childrenOf(source)) {
    (left.length < right.length ? left : right).push(...branchFrom(child));
  }
  return [...right.reverse(), ...table.filter(({ vertex }) => vertex === source), ...left];
}
