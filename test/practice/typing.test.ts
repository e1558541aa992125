import { expect, test } from 'vitest';
import {
  cursorAtEnd,
  cursorNear,
  spanOf,
  withKey,
  withVertex,
} from '../../src/components/views/turn/forms/brackets';
import {
  typeNumber,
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

/** A letter is a vertex; any other sign is a key. */
const pressing = (keys, route = '', cursor = cursorAtEnd(route)) =>
  [...keys].reduce((writing, key) => (/[A-Z]/.test(key) ? withVertex : withKey)(writing, key), {
    route,
    cursor,
  });

test.each([
  ['A0→B1,5', 'A (0) – B (1,5)', 'weight'],
  ['A0B12→', 'A (0) – B (12) – ', 'gap'],
  ['AA0', 'A (0)', 'weight'],
  ['A0B1⌫⌫', 'A (0)', 'weight'],
  ['A0→⌫', 'A (0)', 'weight'],
  ['A⌫⌫', '', 'gap'],
])('in the book’s form the keys %s write «%s»', (keys, route, part) => {
  expect(pressing(keys)).toMatchObject({ route, cursor: { part } });
});

test.each([
  ['B', 'D', 'A (0) – D (7) – C (19)'],
  ['7', '12', 'A (0) – B (12) – C (19)'],
  ['B', '⌫', 'A (0) – C (19)'],
  ['0', '→D3', 'A (0) – D (3) – B (7) – C (19)'],
  ['19', '8', 'A (0) – B (7) – C (8)'],
])('a tap on %s, then %s, mends that stop alone', (pointed, keys, mended) => {
  const route = 'A (0) – B (7) – C (19)';
  const cursor = cursorNear(route, route.indexOf(pointed));
  expect(route.slice(...spanOf({ route, cursor }))).toBe(pointed);
  expect(pressing(keys, route, cursor).route).toBe(mended);
});

test('the keys go on from a route that a keyboard began', () => {
  expect(
    ['A(0) B', 'A (0) -', 'A (0) B (1'].map(
      (route) => pressing(route.endsWith('-') ? 'B2' : '2', route).route,
    ),
  ).toEqual(['A (0) – B (2)', 'A (0) – B (2)', 'A (0) – B (12)']);
});
