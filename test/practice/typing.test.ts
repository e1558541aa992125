import { expect, test } from 'vitest';
import {
  typeNumber,
  typeInBrackets,
  withBrackets,
  withoutLastStop,
  withStop,
} from '../../src/components/views/turn/forms/typing';

test('the first key replaces a cell, and later keys add to it', () => {
  expect(typeNumber('999', '1', true)).toBe('1');
  expect(typeNumber('999', '⌫', true)).toBe('');
  expect([...'2,,55⌫'].reduce((text, key) => typeNumber(text, key, false), '1')).toBe('12,5');
});

test('stops never run together, and a repeated one is dropped', () => {
  expect(['6', '1', '2', '12', '12'].reduce(withStop, '')).toBe('6 – 1 – 2 – 12');
  expect(withStop('4, 1,', '12')).toBe('4, 1 – 12');
});

test('erasing takes a whole stop', () => {
  expect(['4 – 10', '4,', ''].map(withoutLastStop)).toEqual(['4', '', '']);
});

test('in the book’s form a vertex brings its brackets, and the keys fill the last ones', () => {
  const tapped = ['4', '4'].reduce(withBrackets, '');
  const route = ['1', ',', '5'].reduce(
    typeInBrackets,
    withBrackets(typeInBrackets(tapped, '0'), '6'),
  );
  expect(route).toBe('4 (0) – 6 (1,5)');
  expect(['⌫', '⌫', '⌫', '⌫'].reduce(typeInBrackets, route)).toBe('4 (0)');
});
