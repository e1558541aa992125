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

/** Arcs in any order: the one at index a goes from `from[a]` to `to[a]`. */
export interface ArcList {
  readonly from: Int32Array;
  readonly to: Int32Array;
  readonly length: Float64Array;
}

/** A counting sort, which keeps the order of indices with equal keys. */
function sortedBy(keys: Int32Array, keyCount: number, indices: Int32Array): Int32Array {
  const next = new Int32Array(keyCount + 1);
  for (const key of keys) next[key + 1]++;
  for (let key = 1; key < keyCount; key++) next[key] += next[key - 1];
  const sorted = new Int32Array(indices.length);
  for (const index of indices) sorted[next[keys[index]]++] = index;
  return sorted;
}

/** Loops are dropped; of parallel arcs the shortest stays. */
export function packArcs(vertexCount: number, list: ArcList): Arcs {
  const { from, to } = list;
  const unsorted = from.map((_, at) => at);
  const order = sortedBy(from, vertexCount, sortedBy(to, vertexCount, unsorted));

  const first = new Int32Array(vertexCount + 1);
  const target = new Int32Array(order.length);
  const length = new Float64Array(order.length);
  let count = 0;
  let at = 0;
  for (let k = 0; k < vertexCount; k++) {
    for (; at < order.length && from[order[at]] === k; at++) {
      const arc = order[at];
      if (count > first[k] && target[count - 1] === to[arc]) {
        length[count - 1] = Math.min(length[count - 1], list.length[arc]);
      } else if (to[arc] !== k) {
        target[count] = to[arc];
        length[count++] = list.length[arc];
      }
    }
    first[k + 1] = count;
  }
  return { first, target: target.subarray(0, count), length: length.subarray(0, count) };
}
