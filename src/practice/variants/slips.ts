import {
  stepOf,
  tableAfter,
  takeStep,
  lightestUnchecked,
  type Relief,
  type Table,
} from '../../algorithm';
import { choiceHabits, rowHabits, type HabitKind } from './habits';
import type { Random } from './random';

export interface WorkedStep {
  readonly vertex: string;
  readonly table: Table;
}

/** One step of a run as a student with one wrong habit would write it. */
export interface Slip extends WorkedStep {
  readonly kind: HabitKind;
  readonly step: number;
}

/** Every slip that the run invites. Step 1 is left alone: from weight 0 little can go wrong. */
export function slipsOf(relief: Relief): Slip[] {
  const { graph } = relief;
  const slips: Slip[] = [];
  for (let step = 2; step <= relief.stepCount; step++) {
    const before = tableAfter(relief, step - 1);
    const lightest = lightestUnchecked(before);
    for (const { kind, vertex } of choiceHabits(graph, before, stepOf(relief, step - 1).vertex)) {
      const weighted = before.some((row) => row.vertex === vertex && row.weight !== null);
      if (weighted && !lightest.includes(vertex)) {
        slips.push({ kind, step, vertex, table: takeStep(graph, before, vertex).table });
      }
    }

    const current = stepOf(relief, step);
    const right = tableAfter(relief, step);
    for (const comparison of current.comparisons) {
      const at = graph.vertices.indexOf(comparison.vertex);
      for (const { kind, row } of rowHabits(current, comparison, before[at])) {
        slips.push({ kind, step, vertex: current.vertex, table: right.with(at, row) });
      }
    }
  }
  return slips;
}

/** The whole run with that one slip: later steps follow correctly from it. */
export function workWithSlip(relief: Relief, slip: Slip): WorkedStep[] {
  const work: WorkedStep[] = [];
  for (let step = 1; step < slip.step; step++) {
    work.push({ vertex: stepOf(relief, step).vertex, table: tableAfter(relief, step) });
  }
  work.push({ vertex: slip.vertex, table: slip.table });
  for (let { table } = slip; work.length < relief.stepCount;) {
    const [vertex] = lightestUnchecked(table);
    if (vertex === undefined) break;
    table = takeStep(relief.graph, table, vertex).table;
    work.push({ vertex, table });
  }
  return work;
}

/** A whole run with one planted slip; null if that slip would give itself away. */
export function flawedWork(relief: Relief, random: Random): { work: WorkedStep[] } | null {
  const slips = slipsOf(relief);
  // The kind is drawn first, so that the rarer slips come up as often as the common ones.
  const kind = random.pick([...new Set(slips.map((slip) => slip.kind))]);
  const work = workWithSlip(relief, random.pick(slips.filter((slip) => slip.kind === kind)));
  const last = work.at(-1)?.table ?? tableAfter(relief, 0);
  // A vertex left without a weight would give the slip away.
  const complete = work.length === relief.stepCount && last.every((row) => row.weight !== null);
  return complete ? { work } : null;
}
