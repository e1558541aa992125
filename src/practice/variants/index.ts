// Variant numbers are a stored format: nothing in this folder may change what a number gives.
// A new generator needs a new version in the task's name (see taskId.ts).
import { allRoutes, tableAfter, verticesOf, type Relief } from '../../algorithm';
import { reliefOf, type Setup } from '../../networks/setup';
import type { NoWeight } from '../../text/notation';
import { bestRival, repairsOf } from '../grading/onlyShortest';
import { encodeTaskId, type PracticeMode, type Size, type TaskId, type TaskName } from '../taskId';
import { insightOf, type Insight } from './insight';
import { seededRandom, type Random } from './random';
import { slipsOf, workWithSlip, type WorkedStep } from './slips';
import { teachingSetup } from './teaching';

type Content =
  | { readonly type: 'relief' }
  | { readonly type: 'paper' }
  | { readonly type: 'routes'; readonly destinations: readonly string[] }
  | { readonly type: 'mistake'; readonly work: readonly WorkedStep[] }
  | { readonly type: 'weight'; readonly route: readonly string[] }
  | ({ readonly type: 'insight' } & Insight);

export type Task = Content & {
  readonly id: TaskName;
  readonly setup: Setup;
  readonly noWeight: NoWeight;
  /** What the vertices 1, 2, 3… are called in the network that the task came from. */
  readonly fullNames?: readonly string[];
};
export type TaskOf<T extends Task['type']> = Extract<Task, { type: T }>;

const ROUTES_TO_READ: Record<Size, number> = { 5: 3, 8: 4, 12: 5 };

/** On paper a variant is the same network, asked about differently. */
export function makeTask(id: TaskId, mode?: PracticeMode): Task {
  // The kind is in the seed: one kind's finished table must not be another's answer.
  const random = seededRandom(encodeTaskId(id));
  // Only half of the dead ends are cut off, so the picture does not tell which.
  const deadEnd = id.kind === 'insight' && random.below(3) > 0;
  const cutsOff = deadEnd && random.below(2) === 0;
  for (;;) {
    const setup = teachingSetup(id.size, id.kind === 'unit', random, deadEnd);
    const content = contentOf(id, setup, cutsOff, random);
    if (content) {
      return { id, setup, noWeight: '999', ...(mode === 'paper' ? { type: 'paper' } : content) };
    }
  }
}

function contentOf(
  { kind, size }: TaskId,
  setup: Setup,
  cutsOff: boolean,
  random: Random,
): Content | null {
  const relief = reliefOf(setup);
  switch (kind) {
    case 'relief':
    case 'unit':
      return { type: 'relief' };
    case 'routes':
      return { type: 'routes', destinations: destinationsOf(relief, size) };
    case 'mistake':
      return flawedWork(relief, random);
    case 'weight':
      return runnerUp(setup, random);
    case 'insight': {
      const insight = insightOf(setup, cutsOff, random);
      return insight && { type: 'insight', ...insight };
    }
  }
}

/** The ends of the longest routes, the shortest of them first. */
export function destinationsOf(relief: Relief, size: Size): string[] {
  return allRoutes(relief)
    .flatMap(({ vertex, route }) => (route ? { vertex, stops: route.stops.length } : []))
    .sort((a, b) => b.stops - a.stops)
    .slice(0, ROUTES_TO_READ[size])
    .map(({ vertex }) => vertex)
    .reverse();
}

function flawedWork(relief: Relief, random: Random): Content | null {
  const slips = slipsOf(relief);
  // The kind is drawn first, so that the rarer slips come up as often as the common ones.
  const kind = random.pick([...new Set(slips.map((slip) => slip.kind))]);
  const work = workWithSlip(relief, random.pick(slips.filter((slip) => slip.kind === kind)));
  const last = work.at(-1)?.table ?? tableAfter(relief, 0);
  // A vertex left without a weight would give the slip away.
  const complete = work.length === relief.stepCount && last.every((row) => row.weight !== null);
  return complete ? { type: 'mistake', work } : null;
}

/** A route that loses to the shortest one, but can win if one of its roads gets a whole weight. */
function runnerUp(setup: Setup, random: Random): Content | null {
  const relief = reliefOf(setup);
  const { route } = random.pick(allRoutes(relief));
  const rival = route && bestRival(relief.graph, verticesOf(route));
  if (!rival || rival.length === route.length || rival.stops.length < 3) return null;
  const stops = verticesOf(rival);
  const solvable = repairsOf(setup.network, stops).some(
    ({ side, bound }) => side === 'below' && bound > 1,
  );
  return solvable ? { type: 'weight', route: stops } : null;
}
