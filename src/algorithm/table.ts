import { positionOf, type Graph } from './graph';
import { endingAt, type Ending, type Relief } from './relief';
import { requireStep, stepOf, type Step } from './steps';

/** A row of the book's table: B_i, *, P_i, B_k. */
export interface Row {
  readonly vertex: string;
  readonly checked: boolean;
  /** Null is "no weight yet", the book's 999. */
  readonly weight: number | null;
  readonly predecessor: string | null;
}

/** A row for each vertex, in the order of `graph.vertices`. */
export type Table = readonly Row[];

/** The table after block 7 of the given step; step 0 is the table that block 1 makes. */
export function tableAfter(relief: Relief, step: number): Table {
  requireStep(relief, step, 0);
  const rows = relief.graph.vertices.map((vertex): Row => ({
    vertex,
    checked: false,
    weight: vertex === relief.source ? 0 : null,
    predecessor: null,
  }));
  for (let s = 1; s <= step; s++) writeStep(relief.graph, rows, stepOf(relief, s), true);
  return rows;
}

/** @internal Writes a step's new weights into `rows`, and its `*` if `marked`. */
export function writeStep(graph: Graph, rows: Row[], step: Step, marked: boolean): void {
  for (const { vertex, offered, lowered } of step.comparisons) {
    if (!lowered) continue;
    const row = { vertex, checked: false, weight: offered, predecessor: step.vertex };
    rows[positionOf(graph, vertex)] = row;
  }
  const k = positionOf(graph, step.vertex);
  rows[k] = { ...rows[k], checked: marked };
}

/** The vertices that block 2 may choose: unchecked, and of least weight. */
export function lightestUnchecked(table: Table): string[] {
  const unchecked = table.filter((row) => !row.checked);
  const least = unchecked.reduce((min, row) => Math.min(min, row.weight ?? Infinity), Infinity);
  return unchecked.filter((row) => row.weight === least).map((row) => row.vertex);
}

/** Block 8 for any table of the graph: why the run stops there, or null if it goes on. */
export function endingOf(graph: Graph, table: Table): Ending | null {
  const checked = table.filter((row) => row.checked).length;
  const waiting = table.filter((row) => !row.checked && row.weight !== null).length;
  return endingAt(graph, checked, waiting);
}

/** The finished relief. */
export function finalTable(relief: Relief): Table {
  return tableAfter(relief, relief.stepCount);
}

/** For a picture on which the order of steps does not matter. */
export function withoutStars(table: Table): Table {
  return table.map((row) => ({ ...row, checked: false }));
}

/** For a picture of the weights alone. */
export function withoutRoutes(table: Table): Table {
  return table.map((row) => ({ ...row, predecessor: null }));
}
