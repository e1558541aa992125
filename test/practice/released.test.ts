// What release e786d60 left in readers' browsers.
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { openMistakes } from '../../src/practice/progress/advice';
import { guidanceOf } from '../../src/practice/attempts/guidance';
import { StoredRecord, openRecord } from '../../src/practice/progress/record';
import { scoreOf } from '../../src/practice/attempts/score';
import { masteryOf } from '../../src/practice/progress/skills';
import { StoredAttempt, openAttempt } from '../../src/practice/attempts/stored';
import { storyOf } from '../../src/practice/attempts/story';
import { makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import withSlips from '../fixtures/released/e786d60-slips.json';
import released from '../fixtures/released/e786d60.json';

const storage = { ...released.localStorage, ...withSlips };

function opened(mode, name) {
  const stored = JSON.parse(storage[`radial-routes:1:attempt:${mode}:${name}`]);
  expect(v.is(StoredAttempt, stored)).toBe(true);
  const task = makeTask(decodeTaskId(name));
  const attempt = openAttempt(task, mode, stored);
  expect([attempt.answers, attempt.draft]).toEqual([stored.answers, stored.draft]);
  expect(v.is(StoredAttempt, attempt)).toBe(true);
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
      expect(v.is(StoredRecord, JSON.parse(text))).toBe(true);
      const record = openRecord(JSON.parse(text));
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
    damaged.filter((value) => v.is(StoredAttempt, value) || v.is(StoredRecord, value)),
  ).toEqual([]);
});
