// Worked solutions with one mistake planted in them: their flaw.
import {
  stepOf,
  tableAfter,
  takeStep,
  lightestUnchecked,
  type Relief,
  type Table,
} from '../../algorithm';
import { wrongChoices, wrongRows, type PlantedKind } from './planted';
import type { Random } from './random';

export interface WorkedStep {
  readonly vertex: string;
  readonly table: Table;
}

/** One step of a run as a student who follows one wrong rule would write it. */
export interface Flaw extends WorkedStep {
  readonly kind: PlantedKind;
  readonly step: number;
}

/** Every flaw that the run invites. Step 1 is left alone: from weight 0 little can go wrong. */
export function flawsOf(relief: Relief): Flaw[] {
  const { graph } = relief;
  const flaws: Flaw[] = [];
  for (let step = 2; step <= relief.stepCount; step++) {
    const before = tableAfter(relief, step - 1);
    const lightest = lightestUnchecked(before);
    for (const { kind, vertex } of wrongChoices(graph, before, stepOf(relief, step - 1).vertex)) {
      const weighted = before.some((row) => row.vertex === vertex && row.weight !== null);
      if (weighted && !lightest.includes(vertex)) {
        flaws.push({ kind, step, vertex, table: takeStep(graph, before, vertex).table });
      }
    }

    const current = stepOf(relief, step);
    const right = tableAfter(relief, step);
    for (const comparison of current.comparisons) {
      const at = graph.vertices.indexOf(comparison.vertex);
      for (const { kind, row } of wrongRows(current, comparison, before[at])) {
        flaws.push({ kind, step, vertex: current.vertex, table: right.with(at, row) });
      }
    }
  }
  return flaws;
}

/** The whole run with that one flaw: later steps follow correctly from it. */
export function workWithFlaw(relief: Relief, flaw: Flaw): WorkedStep[] {
  const work: WorkedStep[] = [];
  for (let step = 1; step < flaw.step; step++) {
    work.push({ vertex: stepOf(relief, step).vertex, table: tableAfter(relief, step) });
  }
  work.push({ vertex: flaw.vertex, table: flaw.table });
  for (let { table } = flaw; work.length < relief.stepCount;) {
    const [vertex] = lightestUnchecked(table);
    if (vertex === undefined) break;
    table = takeStep(relief.graph, table, vertex).table;
    work.push({ vertex, table });
  }
  return work;
}

/** A whole run with one planted flaw; null if that flaw would give itself away. */
export function flawedWork(relief: Relief, random: Random): { work: WorkedStep[] } | null {
  const flaws = flawsOf(relief);
  // The kind is drawn first, so that the rarer flaws come up as often as the common ones.
  const kind = random.pick([...new Set(flaws.map((flaw) => flaw.kind))]);
  const work = workWithFlaw(relief, random.pick(flaws.filter((flaw) => flaw.kind === kind)));
  const last = work.at(-1)?.table ?? tableAfter(relief, 0);
  // A vertex left without a weight would give the flaw away.
  const complete = work.length === relief.stepCount && last.every((row) => row.weight !== null);
  return complete ? { work } : null;
}
