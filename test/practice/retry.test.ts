// Whether an attempt counts, in the streak and in the ending's words.
import { expect, test } from 'vitest';
import { firstFresh } from '../../src/practice/progress/advice';
import { restarted, stepBack, submit, takeHint } from '../../src/practice/attempts/moves';
import { attemptAfter, isRetry, recordMove } from '../../src/practice/progress/record';
import { scoreNotes } from '../../src/practice/progress/words';
import { scoreOf } from '../../src/practice/attempts/score';
import { masteryOf, skillOf } from '../../src/practice/progress/skills';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';
import { keyOf, taskOf } from './sample';

const ID = { kind: 'relief', size: 5, variant: 1, version: 2 };
const MODES = ['training', 'test', 'paper'];

/** One variant, with an attempt in each mode. */
function desk() {
  const attempts = Object.fromEntries(MODES.map((mode) => [mode, FRESH_ATTEMPT]));
  let [record, at] = [null, 0];
  const isOpen = (mode) => attempts[mode].answers.length < keyOf(taskOf(ID, mode)).length;
  function move(mode, change) {
    if (!isOpen(mode)) return;
    const [task, before] = [taskOf(ID, mode), attempts[mode]];
    const made = { task, mode, before, after: change(task, before), at: ++at };
    attempts[mode] = attemptAfter(record, made);
    record = recordMove(record, made);
  }
  const answer = (mode) =>
    move(mode, (task, now) => submit(task, mode, now, keyOf(task)[now.answers.length]).attempt);
  const history = () => [{ ...record, id: ID }];
  return {
    answer,
    history,
    hint: (mode) => mode !== 'test' && move(mode, takeHint),
    restart: (mode) => (attempts[mode] = restarted(attempts[mode])),
    back: () => (attempts.test = stepBack(taskOf(ID), attempts.test)),
    finish(mode) {
      while (isOpen(mode)) answer(mode);
    },
    streak: (mode) => masteryOf(history(), skillOf(ID.kind, mode)).streak,
    isRetry: (mode) => isRetry(attempts[mode], scoreOf(taskOf(ID, mode), attempts[mode]), record),
    isClean: (mode) => attempts[mode].log.length === 0,
  };
}

test('a restarted attempt does not count, and says so', () => {
  const work = desk();
  work.answer('training');
  work.restart('training');
  work.finish('training');
  expect([work.isRetry('training'), work.streak('training')]).toEqual([true, 0]);
});

test('a first try stays one when the variant is then done in another mode', () => {
  const work = desk();
  work.finish('training');
  work.hint('paper');
  work.finish('paper');
  expect(['training', 'paper'].map(work.isRetry)).toEqual([false, true]);
  expect(work.streak('training')).toBe(1);
});

test('help that is taken in another mode makes a retry of the first attempt too', () => {
  const work = desk();
  work.answer('test');
  work.hint('paper');
  work.finish('test');
  expect([work.isRetry('test'), work.streak('test')]).toEqual([true, 0]);
});

test('going back to a self-test’s first question is no new attempt', () => {
  const work = desk();
  work.answer('test');
  work.back();
  work.finish('test');
  expect([work.isRetry('test'), work.streak('test')]).toEqual([false, 1]);
});

test('a variant that was begun is not offered as fresh', () => {
  const work = desk();
  work.answer('training');
  expect(firstFresh(work.history(), 'relief', 5).variant).toBe(2);
});

test('after any moves, a clean ending adds to the streak exactly when it is called a first try', () => {
  const random = seededRandom('retry');
  const seen = new Set();
  for (let round = 0; round < cases(150); round++) {
    const work = desk();
    for (let moves = random.below(4); moves > 0; moves--) {
      work[random.pick(['answer', 'hint', 'restart'])](random.pick(MODES));
    }
    const mode = random.pick(MODES.slice(0, 2));
    work.finish(mode);
    const counts = work.isClean(mode) && !work.isRetry(mode);
    expect(work.streak(mode)).toBe(Number(counts));
    seen.add(counts);
  }
  expect(seen.size).toBe(2);
});

test('full marks after a refused answer are not called faultless', () => {
  const score = { earned: 1, points: [{ result: 'right' }], mistakes: 1, hints: 0 };
  expect(scoreNotes(score, 'first')).not.toContain('Усе правильно');
});

test('an attempt from before the mark is a retry only if it is clean after a spoilt first try', () => {
  const clean = { mistakes: 0, hints: 0 };
  const spoilt = { at: 9, debut: { at: 2, clean: false } };
  expect([
    isRetry({}, clean, spoilt),
    isRetry({ retry: false }, clean, spoilt),
    isRetry({}, { mistakes: 1, hints: 1 }, spoilt),
    isRetry({}, clean, { ...spoilt, at: 2 }),
    isRetry({}, clean, { at: 9, debut: { at: 2, clean: true } }),
    isRetry({}, clean),
  ]).toEqual([true, false, false, false, false, false]);
});
