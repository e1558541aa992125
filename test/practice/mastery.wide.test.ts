import { expect, test } from 'vitest';
import { modesOf } from '../../src/practice/tasks';
import { KINDS, newestVersion } from '../../src/practice/tasks/id';
import { FORMULAS } from './formulas';
import { blindMastery, guessesOf } from './guesser';
import { firstTasks } from './sample';

const MOST_TASKS = 50;
const WAYS = KINDS.flatMap((kind) => modesOf(kind).map((mode) => [kind, mode]));

test.each(WAYS)('no formulas master "%s" in %s', (kind, mode) => {
  expect(blindMastery({ kind, version: newestVersion(kind), mode }, MOST_TASKS)).toBeNull();
});

test.each(Object.keys(FORMULAS))('some formula for the form "%s" is right at times', (form) => {
  const tasks = KINDS.flatMap((kind) => firstTasks(kind, 4)).concat(firstTasks('weight', 1, 3));
  const guesses = tasks.flatMap(guessesOf).filter(({ turn }) => turn.form === form);
  expect(guesses.some(({ yieldsTo }) => FORMULAS[form].some(yieldsTo))).toBe(true);
});

test.each([
  ['weight', 1],
  ['weight', 2],
  ['routes', 1],
])('formulas do master "%s" in version %i', (kind, version) => {
  expect(blindMastery({ kind, version, mode: 'training' }, MOST_TASKS)).not.toBeNull();
});
