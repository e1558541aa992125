import { expect, test } from 'vitest';
import { reliefOf } from '../../src/networks/setup';
import { nextTask, openMistakes } from '../../src/practice/progress/advice';
import { recordMove } from '../../src/practice/progress/record';
import { masteryOf } from '../../src/practice/progress/skills';
import {
  KINDS,
  LAST_VARIANT,
  newestVersion,
  SIZES,
  withVersion,
} from '../../src/practice/tasks/id';
import { kindOf, makeTask } from '../../src/practice/tasks';
import { flawsOf } from '../../src/practice/variants/flawed';
import { keyOf, play } from './sample';

const clean = (key) => key;
const hinted = (key) => ['hint', ...key];
const shown = (key) => ['hint', 'hint', 'hint', ...key];
const wrongOne = ([first]) => [{ ...first, route: first.route.split(' – ').reverse().join() }];
const mended = (key) => [...wrongOne(key), ...key];

/** Each run starts its variant afresh. */
function historyOf(runs, kind = 'routes', mode = 'training', version = newestVersion(kind)) {
  const records = new Map();
  let at = 0;
  for (const [variant, movesOf, size = 8] of runs) {
    const task = makeTask(withVersion({ kind, size, variant }, version), mode);
    play(task, mode, movesOf(keyOf(task)), (before, after) => {
      const record = recordMove(records.get(variant) ?? null, {
        task,
        mode,
        before,
        after,
        at: at++,
      });
      records.set(variant, { ...record, id: task.id });
    });
  }
  return [...records.values()];
}

const mastery = (...runs) => masteryOf(historyOf(runs), 'routes');
const madeIn = (size, mistakes) => [
  {
    at: 1,
    solved: true,
    mistakes,
    modes: ['training'],
    debut: null,
    id: { kind: 'relief', size, variant: 1 },
  },
];

test('three fresh variants in a row, unaided and without a mistake, master a skill', () => {
  expect(mastery()).toEqual({ level: 'not-begun', streak: 0 });
  expect(mastery([1, clean], [2, clean])).toEqual({ level: 'in-work', streak: 2 });
  expect(mastery([1, mended], [2, clean], [3, clean], [4, clean]).level).toBe('mastered');
  expect(masteryOf(historyOf([[1, clean]]), 'relief').level).toBe('not-begun');
});

test.each([
  ['a hint', [3, hinted]],
  ['a mended wrongOne', [3, mended]],
  ['a wrongOne in a variant left unfinished', [3, wrongOne]],
])('%s breaks the row', (_, run) => {
  expect(mastery([1, clean], [2, clean], run, [4, clean]).streak).toBe(1);
});

test('a variant solved again is not fresh', () => {
  expect(mastery([1, clean], [1, clean], [1, clean]).streak).toBe(1);
  expect(mastery([1, wrongOne], [1, clean]).streak).toBe(0);
});

test('a self-test enters its mistakes at its end, and is then not solved', () => {
  const spoilt = (key) => [...wrongOne(key), ...key.slice(1)];
  expect(historyOf([[1, wrongOne]], 'routes', 'test')).toMatchObject([
    { mistakes: [], debut: null },
  ]);
  expect(historyOf([[1, spoilt]], 'routes', 'test')).toMatchObject([
    { mistakes: ['reversed-route'], solved: false, debut: { clean: false } },
  ]);
});

test('a mistake comes back until a task that invites it is solved without it', () => {
  const revisited = (...runs) => nextTask(historyOf(runs)).revisits;
  expect(nextTask(historyOf([[1, mended]]))).toMatchObject({
    id: { kind: 'routes', variant: 2 },
    revisits: 'reversed-route',
  });
  expect(revisited([1, mended], [1, clean])).toBe('reversed-route');
  expect(revisited([1, mended], [2, shown])).toBe('reversed-route');
  expect(revisited([1, mended], [2, clean])).toBeUndefined();
  expect(
    openMistakes(
      historyOf([
        [1, mended],
        [2, mended],
      ]),
    ),
  ).toMatchObject([{ count: 2 }]);
});

test('the next task invites the commonest mistake', () => {
  const { id, revisits } = nextTask(madeIn(8, ['by-number', 'lightest-edge', 'lightest-edge']));
  expect(revisits).toBe('lightest-edge');
  expect(flawsOf(reliefOf(makeTask(id).setup)).map(({ kind }) => kind)).toContain('lightest-edge');
});

test('every mistake of a task has one of every size to come back in', () => {
  const questions = KINDS.flatMap((kind) => kindOf(kind).questions);
  for (const size of SIZES) {
    for (const kind of questions.flatMap(({ mistakes }) => Object.keys(mistakes))) {
      const { id, revisits } = nextTask(madeIn(size, [kind]));
      expect([revisits, id.size, id.variant < LAST_VARIANT]).toEqual([kind, size, true]);
    }
  }
});

test('a relief mastered step by step is tried on paper next', () => {
  const history = historyOf(
    [1, 2, 3].map((variant) => [variant, clean]),
    'relief',
  );
  expect(nextTask(history)).toEqual({
    id: { kind: 'relief', size: 5, variant: 1, version: 2 },
    mode: 'paper',
  });
  expect(masteryOf(history, 'paper').level).toBe('not-begun');
});

test('without mistakes the last skill tried goes on until it is mastered', () => {
  const after = (count) =>
    nextTask(historyOf([1, 2, 3].slice(0, count).map((at) => [at, clean]))).id;
  expect([after(0), after(1), after(3)]).toEqual([
    { kind: 'relief', size: 5, variant: 1, version: 2 },
    { kind: 'routes', size: 8, variant: 2, version: 2 },
    { kind: 'relief', size: 5, variant: 1, version: 2 },
  ]);
});

test.each([
  [[5, 5, 5], 'in-work'],
  [[8, 8, 5], 'in-work'],
  [[5, 5, 8], 'mastered'],
  [[5, 5, 5, 12], 'mastered'],
  [[5, 5, 8, 5], 'mastered'],
])('clean runs on paper with %j vertices leave the skill %s', (sizes, level) => {
  const history = historyOf(
    sizes.map((size, at) => [at + 1, clean, size]),
    'relief',
    'paper',
  );
  expect(masteryOf(history, 'paper').level).toBe(level);
});

test('on paper, unit weights add to the row of clean runs but do not end it', () => {
  const runs = [1, 2, 3].map((variant) => [variant, clean]);
  expect(masteryOf(historyOf(runs, 'unit', 'paper'), 'paper')).toEqual({
    level: 'in-work',
    streak: 3,
  });
});

test('an outdated version of a task masters nothing, and new work is set in the newest', () => {
  const runs = [1, 2, 3].map((variant) => [variant, clean]);
  expect(masteryOf(historyOf(runs, 'weight'), 'weight').level).toBe('mastered');
  expect(masteryOf(historyOf(runs, 'weight', 'training', 2), 'weight')).toEqual({
    level: 'in-work',
    streak: 0,
  });
  expect(nextTask(historyOf(runs, 'weight', 'training', 2)).id).toMatchObject({
    kind: 'weight',
    version: 4,
  });
});

const inCheck = (at, ...mistakes) => [{ at, mistakes, address: '/lesson#check' }];

test('a lesson’s mistake comes back in the next task, until one is solved without it', () => {
  const advice = nextTask([], inCheck(0, 'one-route', 'by-number'));
  expect(advice).toMatchObject({ id: { kind: 'relief', size: 5 }, revisits: 'by-number' });
  const history = historyOf([[advice.id.variant, clean, 5]], 'relief');
  const openAfter = (at) => openMistakes(history, inCheck(at, 'one-route', 'by-number'));
  expect(openAfter(-1)).toEqual([{ kind: 'one-route', count: 1, check: '/lesson#check' }]);
  expect(openAfter(99)).toHaveLength(2);
});

test('a lesson’s mistake leads to no kind of task that the student has not met', () => {
  const checks = inCheck(99, 'off-table');
  expect(nextTask([], checks).revisits).toBeUndefined();
  expect(nextTask(historyOf([[1, clean]]), checks).revisits).toBe('off-table');
});
