import { positionOf, type Graph } from './graph';
import { Queue } from './queue';
import { checkVertex, emptyRun, type Run } from './run';

export interface Relief {
  readonly graph: Graph;
  readonly source: string;
  /** How many vertices were checked. Tables exist for steps 0 … `stepCount`. */
  readonly stepCount: number;
  /** @internal The final table and the log of comparisons. */
  readonly run: Run;
  /** @internal The position of the vertex that step s checked is `order[s − 1]`. */
  readonly order: Int32Array;
}

/** Fig. 2.5, in O(m log n). A number in square brackets is a block of the flowchart. */
// #region buildRelief
export function buildRelief(graph: Graph, source: string): Relief {
  const n = graph.vertices.length;
  const i = positionOf(graph, source);
  const order = new Int32Array(n);
  const queue = new Queue(n);

  const run = emptyRun(graph); // [1]
  run.weight[i] = 0;
  queue.offer(i, 0);

  let step = 0;
  while (!isFinished(graph, step, queue.size)) {
    const k = queue.takeLightest(); // [2]
    order[step++] = k;
    checkVertex(graph, run, k, step, queue); // [3–7]
  } // [8]
  return { graph, source, stepCount: step, run, order };
}
// #endregion

/** Why a run stops. */
export type Ending = 'all-but-one-checked' | 'all-weighted' | 'rest-unreachable';

/**
 * @internal Block 8: why the run stops here, or null if it goes on. `waiting` counts the
 * unchecked vertices that have a weight.
 */
export function endingAt(graph: Graph, checked: number, waiting: number): Ending | null {
  const n = graph.vertices.length;
  if (waiting === 0) return 'rest-unreachable';
  if (checked >= n - 1) return 'all-but-one-checked';
  return graph.unit && checked + waiting === n ? 'all-weighted' : null;
}

function isFinished(graph: Graph, checked: number, waiting: number): boolean {
  return endingAt(graph, checked, waiting) !== null;
}
