import { noteEnds, unparted } from '../layouts/edgeList/edgeReader';
import { splitByKnownNames, splitPair, type Ends } from '../layouts/edgeList/typedEdge';
import type { Remarks } from '../Remarks';
import { MARKS } from '../roles';
import type { TableRow } from '../rows/TableRow';

/** Two ends that no guess would dare to part: `l12`, `AB`, or names round any one sign. */
const JOINED = /^\p{L}*_?(\d)(\d)$|^([\p{L}\d])([\p{L}\d])$|^([^/\\|_,;]+)[/\\|_,;]([^/\\|_,;]+)$/u;

const namesOf = ({ from, to }: Ends): string[] => [from, to];

/** Parts the rows' first cells, which hold both ends: at the sign that the reader has named, or else at the likely one. */
export function endsReader(
  rows: readonly TableRow[],
  remarks: Remarks,
): (cell: string, line: number) => Ends {
  const joiner = remarks.choices[MARKS.joiner];
  // An arrow also says which way the road runs.
  const meant = joiner && splitPair(`from${joiner}to`);

  function clearIn(cell: string): Ends | null {
    if (!joiner) return splitPair(cell) ?? splitPair(cell.replace(JOINED, '$1$3$5 – $2$4$6'));
    if (meant && meant.oneWay !== undefined && cell.includes(joiner)) return splitPair(cell);
    const parts = [` ${joiner} `, joiner].map((sign) => cell.split(sign));
    const [from, to] = parts.find(({ length }) => length === 2) ?? [];
    return from && to ? { from: from.trim(), to: to.trim() } : null;
  }

  let known: Set<string> | undefined;
  return (cell, line) => {
    const clear = clearIn(cell);
    if (clear) return clear;
    known ??= new Set(rows.flatMap(({ cells }) => clearIn(cells[0]) ?? []).flatMap(namesOf));
    const likely = splitByKnownNames(cell, known, joiner ?? '-');
    if (!likely) throw unparted(cell, line);
    noteEnds(likely, line, remarks);
    return likely;
  };
}
