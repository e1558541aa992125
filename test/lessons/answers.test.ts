import * as v from 'valibot';
import { expect, test } from 'vitest';
import { optionOrder } from '../../src/components/lessons/Check/optionOrder';
import { migrated } from '../../src/components/views/course/answers';
import { RELEASED_QUESTIONS, StoredQuiz } from '../../src/components/views/course/releasedQuiz';
import second from '../fixtures/released/34eb20f.json';
import first from '../fixtures/released/e786d60.json';
import { COURSE } from './source';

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
  const right = (option) => ({ version: 1, done: true, option });
  expect(opened(first.localStorage, 'lessons/problem')).toEqual([1, 2, 0].map(right));
  expect(opened(second.studentLocalStorage, 'lessons/routes')).toEqual([2, 0, 1].map(right));
  expect(opened(second.studentLocalStorage, 'lessons/relief')).toEqual([
    { version: 1, done: false, option: 0 },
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
