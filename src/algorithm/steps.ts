import { GraphError } from './errors';
import type { Graph } from './graph';
import type { Relief } from './relief';
import type { Run } from './run';
import { roundWeight } from './weights';

/** One pass through blocks 3–5. */
export interface Comparison {
  /** B_j. */
  readonly vertex: string;
  /** P(k, j). */
  readonly edgeWeight: number;
  /** P′_j. */
  readonly offered: number;
  /** P_j before the comparison; null for "no weight yet". */
  readonly previous: number | null;
  /** Whether block 5 ran. */
  readonly lowered: boolean;
}

export interface Step {
  /** B_k. */
  readonly vertex: string;
  /** P_k. */
  readonly weight: number;
  readonly comparisons: readonly Comparison[];
}

/** @internal */
export function requireStep(relief: Relief, step: number, least: number): void {
  if (!Number.isInteger(step) || step < least || step > relief.stepCount) {
    throw new GraphError('unknown-step', `Кроку ${step} немає: останній — ${relief.stepCount}.`);
  }
}

/** What step 1 … `stepCount` did. */
export function stepOf(relief: Relief, step: number): Step {
  requireStep(relief, step, 1);
  return readStep(relief.graph, relief.run, relief.order[step - 1]);
}

export function allSteps(relief: Relief): Step[] {
  return Array.from({ length: relief.stepCount }, (_, at) => stepOf(relief, at + 1));
}

/** @internal Reads the checking of vertex k out of the log. */
export function readStep(graph: Graph, run: Run, k: number): Step {
  const { first, target, length } = graph.arcs;
  const comparisons: Comparison[] = [];
  for (let arc = first[k]; arc < first[k + 1]; arc++) {
    const j = target[arc];
    if (run.checkedAt[j] > 0 && run.checkedAt[j] < run.checkedAt[k]) continue;
    const offered = run.weight[k] + length[arc];
    const previous = run.compared[arc];
    comparisons.push({
      vertex: graph.vertices[j],
      edgeWeight: unscaled(graph, length[arc]),
      offered: unscaled(graph, offered),
      previous: previous === Infinity ? null : unscaled(graph, previous),
      lowered: offered < previous,
    });
  }
  return { vertex: graph.vertices[k], weight: unscaled(graph, run.weight[k]), comparisons };
}

/** @internal */
export function unscaled(graph: Graph, scaled: number): number {
  return roundWeight(scaled / graph.scale);
}
