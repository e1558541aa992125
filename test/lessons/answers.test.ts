import * as v from 'valibot';
import { expect, test } from 'vitest';
import { optionOrder } from '../../src/components/lessons/Check/optionOrder';
import { migrated } from '../../src/components/views/course/answers';
import { RELEASED_QUESTIONS, StoredQuiz } from '../../src/components/views/course/releasedQuiz';
import second from '../fixtures/released/34eb20f.json';
import first from '../fixtures/released/e786d60.json';
import { COURSE } from './source';
import { isFirstTry, withOtherNumbers, workOn } from '../../src/practice/checks/kept';

function opened(storage, lesson) {
  const quiz = JSON.parse(storage[`radial-routes:1:quiz:${lesson}`]);
  expect(v.is(StoredQuiz, quiz)).toBe(true);
  return RELEASED_QUESTIONS[lesson].map((id) => migrated(lesson, id, quiz));
}

test('an option lands in each place about as often', () => {
  const places = [0, 0, 0];
  for (let reader = 0; reader < 300; reader++) places[optionOrder(`${reader} id`, 3).indexOf(0)]++;
  expect(Math.min(...places)).toBeGreaterThan(80);
});

test('every released question is still there, or a check stands in for it', () => {
  for (const [lesson, ids] of Object.entries(RELEASED_QUESTIONS)) {
    const { tags } = COURSE.find(({ id }) => id === lesson);
    expect(tags.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
  }
});

test('released answers open under their ids, with the option that was on show', () => {
  const right = (first) => (option) => ({ version: 1, done: true, first, option });
  expect(opened(first.localStorage, 'lessons/problem')).toEqual([1, 2, 0].map(right(true)));
  // These were given in a second round.
  expect(opened(second.studentLocalStorage, 'lessons/routes')).toEqual([2, 0, 1].map(right(false)));
  expect(opened(second.studentLocalStorage, 'lessons/relief')).toEqual([
    { version: 1, done: false, first: false, option: 0 },
    null,
    null,
    null,
  ]);
});

test('a question that was answered rightly stays done when another option is looked at', () => {
  const quiz = [
    { question: 0, option: 1, correct: true },
    { question: 0, option: 2, correct: false },
  ];
  expect(migrated('lessons/problem', 'weight-meaning', quiz)).toMatchObject({
    done: true,
    option: 2,
  });
  expect(migrated('lessons/problem', 'flood', quiz)).toBeNull();
});

const after = (work, log) => ({
  ...work,
  attempt: { ...work.attempt, log, answers: [{ vertex: '3' }] },
});
const REFUSED = [{ turn: 0, miss: { vertex: '1' } }];

test('a first try has no mistake and no worked step before it', () => {
  const logs = [[], [{ turn: 0, hint: 2 }], [{ turn: 0, hint: 3 }], REFUSED];
  expect(logs.map((log) => isFirstTry(after(workOn('a', null), log).attempt))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('an edit that is undone gives no new first try, and other numbers do', () => {
  const edited = workOn('b', after(workOn('a', null), REFUSED));
  const undone = workOn('a', edited);
  expect(isFirstTry(after(undone, []).attempt)).toBe(false);
  expect(isFirstTry(after(withOtherNumbers(undone), []).attempt)).toBe(true);
});

test('numbers that were drawn once do not come again after an edit', () => {
  const drawn = withOtherNumbers(workOn('a', null));
  expect(withOtherNumbers(workOn('a', workOn('b', drawn))).round).toBe(drawn.round + 1);
});
