// What release e786d60 left in readers' browsers.
import { expect, test } from 'vitest';
import { openMistakes } from '../../src/practice/progress/advice';
import { guidanceOf } from '../../src/practice/attempts/guidance';
import { scoreOf } from '../../src/practice/attempts/score';
import { masteryOf } from '../../src/practice/progress/skills';
import { openAttempt } from '../../src/stored/attempts';
import { openRecord } from '../../src/stored/progress';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { storyOf } from '../../src/practice/attempts/story';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { keyOf } from '../practice/sample';
import withSlips from '../fixtures/released/e786d60-slips.json';
import released from '../fixtures/released/e786d60.json';

const storage = { ...released.localStorage, ...withSlips };

function opened(mode, name) {
  const stored = JSON.parse(storage[`radial-routes:1:attempt:${mode}:${name}`]);
  const task = makeTask(decodeTaskId(name));
  const attempt = openAttempt(stored, `attempt:${mode}:${name}`);
  expect([attempt.answers, attempt.draft]).toEqual([stored.answers, stored.draft]);
  // Once it is stored again, it opens as it is.
  expect(openAttempt(attempt, `attempt:${mode}:${name}`)).toEqual(attempt);
  return { ...storyOf(task, attempt), ...scoreOf(task, attempt) };
}

test('a finished attempt is finished, and an unfinished one goes on where it stopped', () => {
  expect(opened('training', '1-relief-5-2')).toMatchObject({ next: null, earned: 4, mistakes: 0 });
  expect(opened('training', '1-relief-8-17').next.turn.title).toBe('Крок 4: вибір вершини');
});

test('mistakes and hints that were only counted still count, and each mistake costs a point', () => {
  expect(opened('training', '1-routes-5-1')).toMatchObject({ earned: 2, mistakes: 1, hints: 1 });
});

test('a standing mistake and its open hints are shown again', () => {
  const { next, mistakes, hints } = opened('training', '1-routes-5-2');
  expect([mistakes, hints]).toEqual([2, 3]);
  expect(guidanceOf(next)).toMatchObject({ stage: 2, mistake: { kinds: ['reversed-route'] } });
});

test('a self-test with an equally short route opens whole, and that route is no mistake', () => {
  expect(opened('test', '1-routes-8-1')).toMatchObject({ next: null, earned: 4, mistakes: 0 });
});

test('progress keeps what was solved and the mistakes made', () => {
  const history = Object.entries(storage)
    .filter(([key]) => key.includes(':task:'))
    .map(([key, text]) => {
      const record = openRecord(JSON.parse(text), key.replace('radial-routes:1:', ''));
      expect(record).toMatchObject(JSON.parse(text));
      return { ...record, id: decodeTaskId(key.split(':').at(-1)) };
    });
  expect(openMistakes(history)).toMatchObject([{ kind: 'reversed-route', count: 3 }]);
  expect(['relief', 'unit'].map((skill) => masteryOf(history, skill).level)).toEqual([
    'in-work',
    'not-begun',
  ]);
});

test('a damaged value is no attempt and no record', () => {
  const damaged = [null, [], { answers: [1] }, { version: 2, answers: [], draft: null }];
  expect(
    damaged.filter(
      (value) =>
        openAttempt(value, 'attempt:test:1-relief-5-1') ?? openRecord(value, 'task:1-relief-5-1'),
    ),
  ).toEqual([]);
});

test.each([
  [1, 3],
  [3, 1],
  [9, 0],
])('%i mistakes that version 2 kept as a total leave %i points of 4', (slips, earned) => {
  const task = makeTask(decodeTaskId('1-relief-5-1'));
  const stored = { ...FRESH_ATTEMPT, answers: keyOf(task), carried: { slips, hints: 2 } };
  const attempt = openAttempt(stored, 'attempt:training:1-relief-5-1');
  expect(attempt).not.toHaveProperty('carried');
  expect(scoreOf(task, attempt)).toMatchObject({ earned, mistakes: slips, hints: 2 });
});

test.each([
  [false, [], null],
  [true, [], { at: 5, mode: 'training', clean: false }],
  [false, ['addition'], { at: 5, mode: 'training', clean: false }],
])('a version 1 record, solved: %s, with %j, is no clean run', (solved, mistakes, debut) => {
  const stored = { at: 5, solved, mistakes };
  expect(openRecord(stored, 'task:1-relief-5-1')).toMatchObject({ ...stored, shown: false, debut });
});

test.each([
  ['1-weight-5', {}, 'mastered'],
  ['1-weight-5', { strict: true }, 'in-work'],
  ['1-routes-8', { strict: true }, 'mastered'],
  ['2-weight-8', { strict: true }, 'mastered'],
  ['1-weight-8', { strict: true }, 'in-work'],
  ['3-weight-8', { strict: true, newest: 3 }, 'mastered'],
  ['2-weight-8', { strict: true, newest: 3 }, 'in-work'],
  ['3-weight-5', { strict: true, newest: 3 }, 'in-work'],
])('three clean runs of %s with %j in version 2 leave the skill %s', (sort, rules, level) => {
  const history = [1, 2, 3].map((at) => {
    const debut = { at, mode: 'training', clean: true, ...rules };
    const stored = {
      version: 2,
      at,
      solved: true,
      mistakes: [],
      modes: ['training'],
      shown: false,
      debut,
    };
    return { ...openRecord(stored, `task:${sort}-${at}`), id: decodeTaskId(`${sort}-${at}`) };
  });
  expect(masteryOf(history, history[0].id.kind).level).toBe(level);
});
