import { expect, test } from 'vitest';
import { readProgress, writeProgress } from '../../src/stored/progressFile';
import released from '../fixtures/released/9591fb7.json';
import { COURSE } from './source';

test.each(COURSE)(
  'every beat number that 9591fb7 gave $id still names one beat',
  ({ id, source }) => {
    const numbers = [...source.matchAll(/^<Beat .*was="([\d ]+)"/gm)].flatMap(([, was]) =>
      was.split(' ').map(Number),
    );
    expect(numbers.toSorted((a, b) => a - b)).toEqual(numbers.map((_, at) => at + 1));
    // The sample counts the beats on the page, and the example's run leaves one of lesson 5 out.
    expect(numbers.length).toBeGreaterThanOrEqual(released.beats[`/${id}`]);
  },
);

test('a progress file carries the last place, and the later of two stays', () => {
  const place = (beat, at) => ({ version: 2, lesson: 'lessons/relief', beat, ended: false, at });
  const [{ value, family }] = readProgress(
    writeProgress([{ key: 'last-place', value: place('sum', 5) }]),
  );
  const old = { version: 1, lesson: 'lessons/tree', beat: 9 };
  expect(
    [old, place('table', 4), place('table', 6)].map(
      (ours) => family.join(family.open(ours), value).beat,
    ),
  ).toEqual(['sum', 'sum', 'table']);
});
