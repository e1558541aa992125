import { expect, test } from 'vitest';
import { familyOf } from '../../src/stored/families';
import { readProgress, writeProgress } from '../../src/stored/progressFile';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';

// Readers hold such files. Never update it.
const VERSION_1 =
  '{"format":"radial-routes-progress","version":1,"records":{"lesson:lessons/relief":true,"task:1-relief-5-1":{"at":5,"solved":true,"mistakes":[]}}}';
const join = (key, ours, theirs) => familyOf(key).join(ours, theirs);
const record = (part) => ({
  version: 3,
  at: 1,
  solved: false,
  mistakes: [],
  modes: ['training'],
  shown: false,
  debut: null,
  ...part,
});

test('a version 1 file reads whole, and again once it is written back', () => {
  const records = readProgress(VERSION_1);
  expect(records).toMatchObject([{ value: true }, { value: { at: 5, solved: true } }]);
  expect(readProgress(writeProgress(records))).toEqual(records);
});

test('a file cut anywhere, or with one bad record, gives a message and no records', () => {
  const cuts = [...VERSION_1].map((_, length) => readProgress(VERSION_1.slice(0, length)));
  expect(new Set(cuts)).toEqual(
    new Set([expect.stringMatching(/^Це не файл/), expect.stringMatching(/^Файл пошкоджений/)]),
  );
  expect(readProgress(VERSION_1.replace('"at":5', '"at":"5"'))).toBe(
    'Запис «task:1-relief-5-1» (результат завдання) пошкоджено.',
  );
  expect(readProgress(VERSION_1.replace('lesson:', 'constructor:'))).toMatch(/невідомий/);
  expect(readProgress(VERSION_1.replace('"version":1', '"version":2'))).toMatch(/новішій версії/);
  expect(readProgress('{"version":1,"edges":[]}')).toMatch(/^Це не файл/);
});

test('joined results keep both sides, the first debut stands, and joining again adds nothing', () => {
  const debut = { at: 2, mode: 'test', clean: false };
  const ours = record({
    at: 9,
    solved: true,
    mistakes: ['a', 'b'],
    debut: { at: 9, mode: 'training', clean: true },
  });
  const theirs = record({ at: 3, mistakes: ['a', 'a', 'c'], modes: ['test'], debut });
  const joined = join('task:x', ours, theirs);
  expect(joined).toEqual(
    record({
      at: 9,
      solved: true,
      mistakes: ['a', 'b', 'a', 'c'],
      modes: ['training', 'test'],
      debut,
    }),
  );
  expect(join('task:x', joined, theirs)).toEqual(joined);
});

test('of two attempts or quizzes the further one stays, whichever side has it', () => {
  const choice = { question: 0, option: 1, correct: true };
  for (const [key, less, more] of [
    [
      'attempt:x',
      { ...FRESH_ATTEMPT, draft: { vertex: '2' } },
      { ...FRESH_ATTEMPT, answers: [{ vertex: '1' }] },
    ],
    ['quiz:x', [choice], { version: 2, seed: 0.5, number: 1, first: [], last: [] }],
  ]) {
    expect([join(key, less, more), join(key, more, less), join(key, null, less)]).toEqual([
      more,
      more,
      less,
    ]);
  }
});

test('a teacher’s collected works are pooled', () => {
  expect(
    join('works:x', { version: 1, codes: ['a', 'b'] }, { version: 1, codes: ['b', 'c'] }).codes,
  ).toEqual(['a', 'b', 'c']);
});

test('a file saved again in another encoding is refused, whatever the reader once typed', () => {
  const value = { ...FRESH_ATTEMPT, draft: { route: 'Київ \ufffd' } };
  const text = writeProgress([{ key: 'own:x', value }]);
  expect(readProgress(text)).toMatchObject([{ value }]);
  for (const encoding of ['latin1', 'utf16le']) {
    expect(readProgress(Buffer.from(text.replace('Київ', 'é'), encoding).toString())).toMatch(
      /UTF-8/,
    );
  }
});
