/**
 * Who is joined to whom, by vertex position. The arcs that leave vertex k are
 * `first[k]` … `first[k + 1] − 1`, in the order of the table's rows.
 */
export interface Arcs {
  readonly first: Int32Array;
  readonly target: Int32Array;
  /** The edge's weight times the graph's scale: always a whole number. */
  readonly length: Float64Array;
}

type AddArc = (from: number, to: number, length: number) => void;

/** Packs the arcs that `list` reports. Loops are dropped; of parallel arcs the shortest stays. */
export function packArcs(vertexCount: number, list: (add: AddArc) => void): Arcs {
  const leaving = Array.from({ length: vertexCount }, (): [to: number, length: number][] => []);
  list((from, to, length) => {
    if (from !== to) leaving[from].push([to, length]);
  });

  const first = new Int32Array(vertexCount + 1);
  const targets: number[] = [];
  const lengths: number[] = [];
  leaving.forEach((arcs, from) => {
    arcs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    arcs.forEach(([to, length], at) => {
      if (at > 0 && arcs[at - 1][0] === to) return;
      targets.push(to);
      lengths.push(length);
    });
    first[from + 1] = targets.length;
  });
  return { first, target: Int32Array.from(targets), length: Float64Array.from(lengths) };
}
