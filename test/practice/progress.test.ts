import { expect, test } from 'vitest';
import { reliefOf } from '../../src/networks/setup';
import { FRESH_ATTEMPT, isAttempt, stepBack, submit } from '../../src/practice/attempt';
import {
  commonestMistakes,
  isTaskRecord,
  nextTask,
  recordAnswer,
} from '../../src/practice/progress';
import { solutionOf } from '../../src/practice/turns';
import { makeTask } from '../../src/practice/variants';
import { slipsOf } from '../../src/practice/variants/slips';

const task = makeTask({ kind: 'routes', size: 5, variant: 1 });
const right = solutionOf(task).map(({ solution }) => solution);
const reversed = { ...right[0], route: right[0].route.split(' – ').reverse().join() };
const record = (variant, mistakes, solved = true) => ({
  id: { kind: 'relief', size: 5, variant },
  at: variant,
  solved,
  mistakes,
});

test('training stays on a wrong answer, and counts it once however often it is checked', () => {
  const first = submit(task, 'training', FRESH_ATTEMPT, reversed);
  const again = submit(task, 'training', first.attempt, reversed);
  expect([
    first.found.length,
    again.found.length,
    again.attempt.slips,
    again.attempt.answers,
  ]).toEqual([1, 0, 1, []]);
});

test('a self-test tells nothing until the end, and an answer can be reopened', () => {
  const outcomes = [];
  for (const answer of [reversed, ...right.slice(1)])
    outcomes.push(submit(task, 'test', outcomes.at(-1)?.attempt ?? FRESH_ATTEMPT, answer));
  expect(outcomes.map(({ found, solved }) => [found.length, solved])).toEqual([
    [0, false],
    [0, false],
    [1, false],
  ]);
  expect(stepBack(outcomes[0].attempt)).toMatchObject({ answers: [], draft: reversed });
});

test.each(['training', 'test'])(
  '%s asks again for an equally short route, and counts no mistake',
  (mode) => {
    const tied = makeTask({ kind: 'routes', size: 8, variant: 1 });
    expect(submit(tied, mode, FRESH_ATTEMPT, { route: '2 4 6 8', length: '9' })).toEqual({
      problems: { route: expect.stringContaining('теж найкоротший') },
    });
  },
);

test('version 1 records stay readable', () => {
  expect(
    isAttempt({
      answers: [{ vertex: '1' }],
      draft: null,
      rejected: null,
      hintLevel: 0,
      hintsTaken: 2,
      slips: 1,
    }),
  ).toBe(true);
  expect(isTaskRecord({ at: 1, solved: true, mistakes: ['edge-only'] })).toBe(true);
  expect(
    [null, [], { answers: [1] }].some((value) => isAttempt(value) || isTaskRecord(value)),
  ).toBe(false);
});

test('an ambiguous finding is put down to no mistake, and a solved task stays solved', () => {
  const found = [
    { causes: ['edge-only'] },
    { causes: ['by-number', 'lightest-edge'] },
    { causes: [] },
  ];
  expect(recordAnswer({ at: 1, solved: true, mistakes: [] }, found, false, 2)).toEqual({
    at: 2,
    solved: true,
    mistakes: ['edge-only'],
  });
});

test('the next task invites the commonest mistake', () => {
  const { id, exercises } = nextTask([record(1, ['by-number', 'lightest-edge', 'lightest-edge'])]);
  expect(exercises).toBe('lightest-edge');
  expect(slipsOf(reliefOf(makeTask(id).setup)).map(({ kind }) => kind)).toContain('lightest-edge');
  expect(nextTask([record(1, ['reversed-route'])]).id.kind).toBe('routes');
});

test('without mistakes the course moves on, and old mistakes fade', () => {
  expect(nextTask([]).id).toEqual({ kind: 'relief', size: 5, variant: 1 });
  expect(nextTask([record(1, [])]).id).toEqual({ kind: 'unit', size: 5, variant: 1 });
  expect(
    commonestMistakes([record(1, ['edge-only']), ...[2, 3, 4, 5, 6].map((at) => record(at, []))]),
  ).toEqual([]);
});
