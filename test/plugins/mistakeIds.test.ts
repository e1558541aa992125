import { expect, test } from 'vitest';
import { checkMistakeIds } from '../../src/plugins/mistakeIds';
import * as QUESTIONS from '../../src/practice/questions';

const asking = (rule) => ({ mistakes: { slip: { name: ['Назва'], rule: [rule] } } });

test('questions may share a mistake that has the same words', () => {
  expect(() => checkMistakeIds({ a: asking('Так.'), b: asking('Так.') })).not.toThrow();
  expect(() => checkMistakeIds(QUESTIONS)).not.toThrow();
});

test('one id with different words fails the build, and both questions are named', () => {
  expect(() => checkMistakeIds({ a: asking('Так.'), b: asking('Інакше.') })).toThrow(
    /"a" and "b" give the mistake "slip" different words/,
  );
});
