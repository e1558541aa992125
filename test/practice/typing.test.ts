import { expect, test } from 'vitest';
import {
  endsAt,
  typeNumber,
  typeRoute,
  typeInBrackets,
  withBrackets,
} from '../../src/components/views/turn/forms/typing';

const numbered = (count) => Array.from({ length: count }, (_, at) => String(at + 1));
const route = (keys, count) =>
  [...keys].reduce((text, key) => typeRoute(text, key, numbered(count)), '');

test('the first key replaces a cell, and later keys add to it', () => {
  expect(typeNumber('999', '1', true)).toBe('1');
  expect(typeNumber('999', '⌫', true)).toBe('');
  expect([...'2,,55⌫'].reduce((text, key) => typeNumber(text, key, false), '1')).toBe('12,5');
});

test('a route needs a separator only where two digits could be one vertex', () => {
  expect(route('412', 8)).toBe('4 – 1 – 2');
  expect(route('412', 12)).toBe('4 – 12');
  expect(route(',41,,2', 12)).toBe('4 – 1 – 2');
});

test('a repeated stop is dropped, unless it may begin a longer number', () => {
  expect([route('441', 8), route('1,12', 12)]).toEqual(['4 – 1', '1 – 12']);
  expect([8, 12].map((count) => endsAt('4 – 1', '1', numbered(count)))).toEqual([true, false]);
});

test('erasing takes a whole stop', () => {
  expect(route('410⌫', 12)).toBe('4');
  expect(route('4,⌫⌫', 12)).toBe('');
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
