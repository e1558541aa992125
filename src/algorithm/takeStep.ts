import { positionOf, type Graph } from './graph';
import { Queue } from './queue';
import { checkVertex, emptyRun } from './run';
import { readStep, type Step } from './steps';
import { writeStep, type Table } from './table';
import { FINEST_SCALE } from './weights';

/**
 * Blocks 3–7 from any table and any vertex. It lets an exercise go on from a student's own
 * choice among equal weights, or from a table with a mistake in it. A vertex with no weight
 * offers `Infinity`, and so lowers nothing.
 */
export function takeStep(graph: Graph, table: Table, vertex: string): { step: Step; table: Table } {
  // A student's weights may have more decimal places than the graph's own.
  const length = graph.arcs.length.map((scaled) => scaled * (FINEST_SCALE / graph.scale));
  const fine: Graph = { ...graph, scale: FINEST_SCALE, arcs: { ...graph.arcs, length } };
  const run = emptyRun(fine);
  table.forEach((row, at) => {
    if (row.weight !== null) run.weight[at] = Math.round(row.weight * FINEST_SCALE);
    run.checkedAt[at] = Number(row.checked);
  });

  const k = positionOf(graph, vertex);
  // Step 2, because the table's own marks all count as step 1.
  checkVertex(fine, run, k, 2, new Queue(table.length));
  const step = readStep(fine, run, k);
  const rows = [...table];
  writeStep(graph, rows, step, true);
  return { step, table: rows };
}
