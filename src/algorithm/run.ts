import type { Graph } from './graph';
import type { Queue } from './queue';

export const NO_VERTEX = -1;

/** The relief table while it is being filled in, a row for each vertex position. */
export interface Run {
  /** P_i times the graph's scale. */
  readonly weight: Float64Array;
  /** B_k, or `NO_VERTEX`. */
  readonly predecessor: Int32Array;
  /** The step that gave the vertex its `*`; 0 while it has none. */
  readonly checkedAt: Int32Array;
  /** The log of block 4: for each arc, the P_j that it was compared with. */
  readonly compared: Float64Array;
}

/** A table in which no vertex has a weight yet. */
export function emptyRun(graph: Graph): Run {
  const n = graph.vertices.length;
  return {
    weight: new Float64Array(n).fill(Infinity),
    predecessor: new Int32Array(n).fill(NO_VERTEX),
    checkedAt: new Int32Array(n),
    compared: new Float64Array(graph.arcs.target.length),
  };
}

// #region checkVertex
export function checkVertex(graph: Graph, run: Run, k: number, step: number, queue: Queue): void {
  const { first, target, length } = graph.arcs;
  const { weight, predecessor, checkedAt, compared } = run;

  for (let arc = first[k]; arc < first[k + 1]; arc++) {
    const j = target[arc];
    if (checkedAt[j] > 0) continue;
    const offered = weight[k] + length[arc]; // [3]
    compared[arc] = weight[j];
    // [4]
    if (offered < weight[j]) {
      weight[j] = offered; // [5]
      predecessor[j] = k;
      queue.offer(j, offered);
    }
  } // [6]
  checkedAt[k] = step; // [7]
}
// #endregion
