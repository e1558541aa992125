import { expect, test } from 'vitest';
import { finalAddress, isFinalDone, wayOn } from '../../src/practice/progress/course';

const met = (records) => new Map(Object.entries(records));
const rehearsal = (variant) => `/practice/?task=2-rehearsal-8-${variant}&mode=test`;

test.each([
  [{ solved: false, modes: ['test'], debut: null }, 1],
  [{ solved: false, modes: ['test'], debut: { clean: false } }, 2],
  [{ solved: true, modes: ['test'], debut: null }, 2],
  [{ solved: false, modes: ['paper'], debut: null }, 2],
])('after a first rehearsal with %j, the last stop is variant %i', (record, variant) => {
  expect(finalAddress(met({ '2-rehearsal-8-1': record }))).toBe(rehearsal(variant));
});

test.each([
  ['1-rehearsal-8-5', { solved: true, modes: ['test'] }, true],
  ['1-rehearsal-8-5', { solved: false, modes: ['test'] }, false],
  ['1-relief-8-5', { solved: true, modes: ['paper'] }, true],
  ['1-relief-8-5', { solved: false, modes: ['paper'] }, false],
  ['1-relief-8-5', { solved: true, modes: ['training', 'paper'] }, false],
  ['1-relief-5-5', { solved: true, modes: ['paper'] }, false],
  ['1-unit-8-5', { solved: true, modes: ['paper'] }, false],
])('%s with %j ends the course: %s', (name, record, ends) => {
  expect(isFinalDone(met({ [name]: record }))).toBe(ends);
});

test('the book’s last lesson leads to the rehearsal, and so does the last extra one', () => {
  const course = [false, false, true, true].map((beyond, at) => ({ beyond, address: `/${at}` }));
  expect(course.map((_, at) => wayOn(course, at, met({})).to)).toEqual([
    '/1',
    rehearsal(1),
    '/3',
    rehearsal(1),
  ]);
});
