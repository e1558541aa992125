import * as v from 'valibot';
import { expect, test } from 'vitest';
import { optionOrder } from '../../src/components/lessons/Quiz/optionOrder';
import { StoredQuiz, openQuiz, rightAtFirst } from '../../src/components/ui/storage/quizRound';

test('an option lands in each place about as often, and a new round moves every option', () => {
  const places = [0, 0, 0];
  for (let question = 0; question < 300; question++) {
    const [first, second] = [0, 1].map((round) => optionOrder(`lessons/a ${question}`, 3, round));
    expect(second.toSorted()).toEqual([0, 1, 2]);
    expect(first.filter((option, at) => option === second[at])).toEqual([]);
    places[first.indexOf(0)]++;
  }
  expect(Math.min(...places)).toBeGreaterThan(80);
});

test('version 1 answers show the option tried last, and count the one tried first', () => {
  const stored = [
    { question: 0, option: 2, correct: false },
    { question: 1, option: 0, correct: true },
    { question: 0, option: 1, correct: true },
  ];
  expect(v.is(StoredQuiz, stored)).toBe(true);
  expect(openQuiz(stored, 0).last).toEqual(stored.slice(1));
  expect(rightAtFirst(openQuiz(stored, 0))).toBe(1);
});
