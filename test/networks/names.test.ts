import { expect, test } from 'vitest';
import { hasLongNames } from '../../src/networks/names';

test.each([
  ['12', false],
  ['Ль', false],
  ['100', false],
  ['1000', true],
  ['Лук', true],
])('the name %s is too long for a circle: %s', (name, isLong) => {
  expect(hasLongNames(['1', name])).toBe(isLong);
});
