import { expect, test } from 'vitest';
import { finalAddress, isFinalDone, wayOn } from '../../src/practice/progress/course';

const lessons = [{ task: { id: { kind: 'relief', size: 8, variant: 1 } } }, { task: null }];
const met = (records) => new Map(Object.entries(records));
const paper = (variant) => `/practice/?task=1-relief-8-${variant}&mode=paper`;

test('the last variant is one that neither a lesson nor the student has shown', () => {
  expect(finalAddress(lessons, met({}))).toBe(paper(2));
  expect(
    finalAddress(lessons, met({ '1-relief-8-2': { solved: false, modes: ['training'] } })),
  ).toBe(paper(3));
  expect(finalAddress(lessons, met({ '1-relief-8-2': { solved: true, modes: ['paper'] } }))).toBe(
    paper(3),
  );
});

test('a last variant that was begun on paper is taken up again', () => {
  expect(finalAddress(lessons, met({ '1-relief-8-2': { solved: false, modes: ['paper'] } }))).toBe(
    paper(2),
  );
});

test.each([
  ['1-relief-8-5', { solved: true, modes: ['paper'] }, true],
  ['1-relief-8-5', { solved: false, modes: ['paper'] }, false],
  ['1-relief-8-5', { solved: true, modes: ['training', 'paper'] }, false],
  ['1-relief-8-5', { solved: true }, false],
  ['1-relief-5-5', { solved: true, modes: ['paper'] }, false],
  ['1-unit-8-5', { solved: true, modes: ['paper'] }, false],
])('%s with %j ends the course: %s', (name, record, ends) => {
  expect(isFinalDone(met({ [name]: record }))).toBe(ends);
});

test('the book’s last lesson leads to the final test, and so does the last extra one', () => {
  const course = [false, false, true, true].map((beyond, at) => ({ beyond, address: `/${at}` }));
  expect(course.map((_, at) => wayOn(course, at, met({})).to)).toEqual([
    '/1',
    paper(1),
    '/3',
    paper(1),
  ]);
});
