// Quiz answers, as the first two releases stored them.
import { expect, test } from 'vitest';
import { answerOf, RELEASED_QUESTIONS } from '../../src/stored/answers';
import { parse } from '../../src/stored/format';
import second from '../fixtures/released/34eb20f.json';
import first from '../fixtures/released/e786d60.json';
import { COURSE } from '../lessons/source';

const answerIn = (storage, lesson, id) =>
  answerOf((key, format) => parse(key, storage[`radial-routes:1:${key}`], format), lesson, id);
const opened = (storage, lesson) =>
  RELEASED_QUESTIONS[lesson].map((id) => answerIn(storage, lesson, id));
const migrated = (lesson, id, quiz, own?) =>
  answerIn(
    {
      [`radial-routes:1:quiz:${lesson}`]: JSON.stringify(quiz),
      [`radial-routes:1:check:${lesson}:${id}`]: JSON.stringify(own),
    },
    lesson,
    id,
  );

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

test('a later answer keeps what the quiz had earned', () => {
  const quiz = [{ question: 0, option: 1, correct: true }];
  const own = { version: 1, done: false, option: 2 };
  expect(migrated('lessons/problem', 'weight-meaning', quiz, own)).toEqual({
    ...own,
    done: true,
    first: true,
  });
});
