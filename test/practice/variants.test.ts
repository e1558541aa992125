import { createHash } from 'node:crypto';
import { mode } from 'd3';
import { expect, test } from 'vitest';
import {
  allRoutes,
  buildRelief,
  routeTo,
  stepOf,
  tableAfter,
  withUnitWeights,
} from '../../src/algorithm';
import { reliefOf } from '../../src/networks/setup';
import { encodeTaskId, SIZES } from '../../src/practice/tasks/id';
import { decodeTaskId, makeTask } from '../../src/practice/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { choiceMistakes } from '../../src/practice/questions/choose';
import { tableMistakes } from '../../src/practice/questions/table';
import second from '../fixtures/released/34eb20f.json';
import first from '../fixtures/released/e786d60.json';
import { blemishes } from '../networks/legible';
import { everyKind, firstTasks } from './sample';

const tasks = everyKind();
/** A task in the shape that was hashed. */
function hashed({
  id: { kind, size, variant },
  setup,
  destinations,
  work,
  route,
  step,
  trips,
  depot,
}) {
  const type = kind === 'unit' ? 'relief' : kind;
  return {
    id: { kind, size, variant },
    setup,
    type,
    destinations,
    work,
    route,
    step,
    trips,
    depot,
  };
}
const hashOf = (some) =>
  createHash('sha256')
    .update(JSON.stringify(some.map(hashed)))
    .digest('hex');

// Students and teachers hold variant numbers on paper. Never update these expectations.
test('variant numbers give the same tasks in every release', () => {
  const { network, source } = makeTask({ kind: 'relief', size: 5, variant: 1 }).setup;
  expect(
    `${source}: ${network.edges.map(({ from, to, weight }) => `${from}-${to}=${weight}`).join(' ')}`,
  ).toBe('1: 1-3=4 1-4=2 1-5=7 2-4=5 2-5=7 3-4=3 4-5=1');
  expect(
    hashOf(
      ['relief', 'unit', 'routes', 'mistake', 'weight'].flatMap((kind) => firstTasks(kind, 70)),
    ),
  ).toBe('190b50a4f307b2101f508b6799e6bfb0ad020cf3026a27e332653b3e96ece4e6');
  expect(hashOf(firstTasks('insight', 70))).toBe(
    'a134554e550e9ac76b003539364b49c1f5d08e0e3d7091699902364f454de668',
  );
});

test.each(Object.entries({ ...first.tasks, ...second.tasks }))(
  '%s has the roads it was released with',
  (name, roads) => {
    const { edges } = reliefOf(makeTask(decodeTaskId(name)).setup).graph;
    expect(edges.map(({ from, to, weight }) => `${from}–${to}: ${weight}`)).toEqual(roads);
  },
);

test('a task name reads back, and a damaged one does not', () => {
  expect(decodeTaskId('1-relief-8-17')).toEqual({ kind: 'relief', size: 8, variant: 17 });
  expect(tasks.map(({ id }) => decodeTaskId(encodeTaskId(id)))).toEqual(tasks.map(({ id }) => id));
  expect(
    ['2-relief-8-1', '4-weight-8-1', '1-relief-9-1', '1-relief-8-0', '1-x-8-1', ''].map(
      decodeTaskId,
    ),
  ).toEqual(Array(6).fill(null));
});

test('every variant is connected, and drawn with no crossing or overlap', () => {
  for (const { id, setup } of tasks) {
    expect(setup.network.places).toHaveLength(id.size);
    expect(allRoutes(reliefOf(setup)).filter(({ route }) => !route)).toEqual([]);
    expect(blemishes(setup.network), encodeTaskId(id)).toEqual([]);
  }
});

test('from 8 vertices up, a weighted variant has all that it should teach', () => {
  // Version 3 of "weight" compares routes between any vertices, and has no run to teach.
  const hasRun = ({ kind, version }) => kind !== 'unit' && !(kind === 'weight' && version >= 3);
  for (const { setup } of tasks.filter(({ id }) => id.size >= 8 && hasRun(id))) {
    const relief = reliefOf(setup);
    const steps = Array.from({ length: relief.stepCount }, (_, at) => stepOf(relief, at + 1));
    const repeats = steps
      .flatMap((step) => step.comparisons)
      .filter(({ previous }) => previous !== null);
    const fewest = buildRelief(withUnitWeights(relief.graph), setup.source);
    expect({
      improvement: repeats.some(({ offered, previous }) => offered < previous),
      rejection: repeats.some(({ offered, previous }) => offered > previous),
      tie: repeats.some(({ offered, previous }) => offered === previous),
      detour: allRoutes(relief).some(
        ({ vertex, route }) => route.stops.length > routeTo(fewest, vertex).stops.length,
      ),
    }).toEqual({ improvement: true, rejection: true, tie: true, detour: true });
  }
});

test.each(SIZES)('each boundary has its own route, edge and gap, with %i vertices', (size) => {
  const gaps = firstTasks('weight', 70, 3)
    .filter(({ id }) => id.size === size)
    .flatMap((task) => {
      const asked = solutionOf(task).map(({ marks: { lit }, solution }) => ({
        edge: lit[0],
        gap: Math.abs(solution.weight - lit[0].weight),
      }));
      const counts = ['edge', 'gap'].map((key) => new Set(asked.map((each) => each[key])).size);
      expect([new Set(task.repairs.map(({ route }) => route.join())).size, ...counts]).toEqual([
        3, 3, 3,
      ]);
      return asked.map(({ gap }) => gap);
    });
  expect(gaps.filter((gap) => gap === mode(gaps)).length / gaps.length).toBeLessThan(0.15);
});

test('a flawed solution has exactly one mistake, and a named one', () => {
  const flaws = tasks
    .filter(({ id }) => id.kind === 'mistake')
    .map((task) =>
      task.work.flatMap(({ vertex, table }, at) => {
        const { table: before = tableAfter(task.relief, 0), vertex: last = null } =
          task.work[at - 1] ?? {};
        return [
          ...choiceMistakes(task, { table: before, last }, vertex),
          ...tableMistakes(task, before, vertex, table),
        ];
      }),
    );
  expect(new Set(flaws.map((found) => found.length))).toEqual(new Set([1]));
  expect(flaws.filter(([{ kinds }]) => kinds.length === 0)).toEqual([]);
  expect(new Set(flaws.flatMap(([{ kinds }]) => kinds)).size).toBe(8);
});
