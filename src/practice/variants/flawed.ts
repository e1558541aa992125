// Worked solutions with one mistake planted in them: their flaw.
import {
  stepOf,
  tableAfter,
  takeStep,
  lightestUnchecked,
  type Relief,
  type Table,
} from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import { METHODS, RIGHT, stepsBy, type Method, type TakenStep } from '../solving/methods';
import { sameTables } from '../solving/tables';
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
export function flawedWork(
  relief: Relief,
  random: Random,
  flaws = flawsOf(relief),
): { work: WorkedStep[] } | null {
  if (flaws.length === 0) return null;
  // The kind is drawn first, so that the rarer flaws come up as often as the common ones.
  const kind = random.pick([...new Set(flaws.map((flaw) => flaw.kind))]);
  const work = workWithFlaw(relief, random.pick(flaws.filter((flaw) => flaw.kind === kind)));
  const last = work.at(-1)?.table ?? tableAfter(relief, 0);
  // A vertex left without a weight would give the flaw away.
  const complete = work.length === relief.stepCount && last.every((row) => row.weight !== null);
  return complete ? { work } : null;
}

export interface FlawedSolution {
  readonly setup: Setup;
  readonly work: readonly WorkedStep[];
}

/** The index of the first step that a student with this method would take for the flaw. */
function firstDoubt({ setup, work }: FlawedSolution, method: Method): number {
  const agreed: TakenStep[] = [];
  for (const { vertex, table } of work) {
    const own = stepsBy(reliefOf(setup), method, agreed).find(
      (each) => each.step.vertex === vertex && sameTables(each.table, table),
    );
    if (!own) break;
    agreed.push(own);
  }
  return agreed.length;
}

/**
 * Two solutions, one with a wrong choice and one with a wrong row. They have different starts, so that
 * neither shows the other's flaw. From 8 vertices up, no wrong method finds both.
 */
export function flawedPair(first: Setup, random: Random): { solutions: FlawedSolution[] } | null {
  const others = first.network.places.filter(({ name }) => name !== first.source);
  const setups = random.shuffle([first, { ...first, source: random.pick(others).name }]);
  const inChoice = random.shuffle([true, false]);
  const solutions = setups.flatMap((setup, at) => {
    const relief = reliefOf(setup);
    const flaws = flawsOf(relief).filter(
      ({ step, vertex }) => (vertex !== stepOf(relief, step).vertex) === inChoice[at],
    );
    const flawed = flawedWork(relief, random, flaws);
    return flawed ? { setup, ...flawed } : [];
  });
  const misleads = (method: Method): boolean =>
    solutions.some((each) => firstDoubt(each, method) !== firstDoubt(each, RIGHT));
  const isFair = others.length < 7 || Object.values(METHODS).every(misleads);
  return solutions.length === 2 && isFair ? { solutions } : null;
}
