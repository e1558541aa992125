import { createHash } from 'node:crypto';
import { mode } from 'd3';
import { expect, test } from 'vitest';
import { allRoutes, stepOf } from '../../src/algorithm';
import { reliefOf } from '../../src/networks/setup';
import { decodeTaskId, encodeTaskId, SIZES } from '../../src/practice/tasks/id';
import { makeTask } from '../../src/practice/tasks';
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
    ['3-relief-8-1', '5-weight-8-1', '1-relief-9-1', '1-relief-8-0', '1-x-8-1', ''].map(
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
  const runs = tasks.filter(({ id }) => id.size >= 8 && id.kind === 'relief');
  for (const { setup } of runs) {
    const relief = reliefOf(setup);
    const steps = Array.from({ length: relief.stepCount }, (_, at) => stepOf(relief, at + 1));
    const repeats = steps
      .flatMap((step) => step.comparisons)
      .filter(({ previous }) => previous !== null);
    expect({
      improvement: repeats.some(({ offered, previous }) => offered < previous),
      rejection: repeats.some(({ offered, previous }) => offered > previous),
      tie: repeats.some(({ offered, previous }) => offered === previous),
    }).toEqual({ improvement: true, rejection: true, tie: true });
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

test('any 113 unit variants in a row with 5 vertices differ', () => {
  const contents = Array.from({ length: 113 }, (_, at) =>
    makeTask(decodeTaskId(`3-unit-5-${at + 50}`)),
  ).map(({ setup }) => JSON.stringify([setup.source, setup.network.edges]));
  expect(new Set(contents).size).toBe(113);
});

test('a flawed solution has exactly one mistake, and a named one', () => {
  const flaws = tasks
    .filter(({ id }) => id.kind === 'mistake')
    .flatMap(solutionOf)
    .map(({ setup, steps }) =>
      steps.slice(1).flatMap(({ vertex, table }, at) => {
        const { table: before, vertex: last } = steps[at];
        const task = { relief: reliefOf(setup), noWeight: '999' };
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
