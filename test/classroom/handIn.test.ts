import * as v from 'valibot';
import { expect, test } from 'vitest';
import { gradeWork, Results, percentOf } from '../../src/classroom/grade';
import {
  attemptOf,
  decodeHandIn,
  encodeHandIn,
  isHandInLink,
  workIdOf,
} from '../../src/classroom/handIn';
import { tasksFor } from '../../src/classroom/tasks';
import { scoreOf } from '../../src/practice/attempts/score';
import { KINDS, MODES } from '../../src/practice/tasks/id';
import { solutionOf } from '../../src/practice/asking/replay';
import { keyOf, play } from '../practice/sample';
import { LONGEST_MESSAGE } from '../../src/formats/limits';
import { idOf } from '../../src/classroom/assignment';
import { checksumOf } from '../../src/classroom/checksum';
import { forged, handIn, SET } from './sample';

test.each(MODES)(
  'in %s mode the teacher’s grading gives the scores that the student saw',
  (mode) => {
    const assignment = { ...SET, kinds: [...KINDS], count: KINDS.length, size: 12, mode };
    const tasks = tasksFor(assignment, 2);
    const attempts = tasks.map(({ task, mode: own }) =>
      play(task, own, own === 'test' ? keyOf(task) : ['hint', 'hint', 'hint', ...keyOf(task)]),
    );
    const code = encodeHandIn(assignment, { name: 'Олена Кам’янецька', number: 2 }, attempts);
    expect(gradeWork(assignment, code).tasks.map(({ score }) => score)).toEqual(
      tasks.map(({ task }, at) => scoreOf(task, attempts[at])),
    );
    expect(code.length).toBeLessThan(LONGEST_MESSAGE);
  },
);

test('a hand-in cut or changed anywhere is never half read', () => {
  const code = handIn(1, 'Аня');
  const spoilt = [...code].flatMap((letter, at) => [
    code.slice(0, at),
    `${code.slice(0, at)}${letter === 'a' ? 'b' : 'a'}${code.slice(at + 1)}`,
  ]);
  expect(spoilt.filter((each) => typeof decodeHandIn(each) !== 'string')).toEqual([]);
});

test('answers that fit no turn earn nothing', () => {
  for (const work of [
    [],
    [[]],
    [[[]]],
    [[[3]]],
    [[[{ vertex: 'x' }]]],
    [[[{ constructor: '1' }]]],
  ]) {
    expect(gradeWork(SET, forged(['Аня', work])).earned).toBe(0);
  }
});

test('of a long struggle, a hand-in keeps the first twenty events and the answer that was taken', () => {
  const [{ task, mode }] = tasksFor(SET, 1);
  const [choice, ...rest] = keyOf(task);
  const misses = Array(25).fill(solutionOf(task)[1].blank);
  const attempt = play(task, mode, [choice, 'hint', ...misses, ...rest]);
  const { work } = decodeHandIn(encodeHandIn(SET, { name: 'Аня', number: 1 }, [attempt]));
  expect(attemptOf(task, work[0])).toMatchObject({
    answers: attempt.answers,
    log: attempt.log.slice(0, 20),
  });
});

test('a hand-in holds only what differs from the blank form, on one line and cut to length', () => {
  const [{ task }] = tasksFor(SET, 1);
  const [choice, table] = solutionOf(task);
  const miss = { ...table.blank, p1: `1 \n ${'0'.repeat(300)}` };
  const attempt = {
    answers: [choice.solution, table.blank],
    log: [
      { turn: 1, hint: 2 },
      { turn: 1, miss },
    ],
  };
  expect(decodeHandIn(encodeHandIn(SET, { name: ' Аня\u200b ', number: 1 }, [attempt]))).toEqual({
    assignment: idOf(SET),
    name: 'Аня',
    number: 1,
    work: [[[choice.solution], [2, { p1: `1 ${'0'.repeat(198)}` }, {}]]],
  });
});

const EMPTY = ['Аня', []];

test.each([
  ['number 0', forged(EMPTY, 0), 'damaged'],
  ['number 601', forged(EMPTY, 601), 'damaged'],
  ['no name', forged([' ', []]), 'damaged'],
  ['a name of 81 letters', forged(['я'.repeat(81), []]), 'damaged'],
  ['nine tasks', forged(['Аня', Array(9).fill([])]), 'damaged'],
  ['22 events in a turn', forged(['Аня', [[Array(22).fill(1)]]]), 'damaged'],
  ['a fourth hint', forged(['Аня', [[[4]]]]), 'damaged'],
  ['text after its end', `${forged(EMPTY)}.x`, 'damaged'],
  ['its start twice', `work1=${forged(EMPTY)}`, 'damaged'],
  ['200 KB inside', forged(['x'.repeat(200_000), []]), 'too-large'],
  ['20,000 characters', 'work1='.padEnd(20_000, 'a'), 'damaged'],
  ['20,001 characters', 'work1='.padEnd(20_001, 'a'), 'too-large'],
  ['another version', 'work2=abc', 'newer-version'],
])('a hand-in with %s is refused', (_, code, fault) => {
  expect([decodeHandIn(code), gradeWork(SET, code)]).toEqual([fault, null]);
});

test('the last number of the largest class hands in', () => {
  expect(decodeHandIn(forged(EMPTY, 600)).number).toBe(600);
});

test('a work is read up to its first answer that fits no turn', () => {
  const [{ task }] = tasksFor(SET, 1);
  const key = keyOf(task);
  const whole = key.map((answer) => [answer]);
  const answered = (work) => attemptOf(task, work).answers;
  expect(
    [[...whole, [{}]], whole.with(1, [1]), whole.with(2, [{ vertex: 'x' }])].map(answered),
  ).toEqual([key, key.slice(0, 1), key.slice(0, 2)]);
});

test('a work’s marks are the sum of its tasks, and one unfinished task leaves it unfinished', () => {
  const assignment = { ...SET, size: 5, count: 2 };
  const [first, second] = tasksFor(assignment, 1).map(({ task }) => task);
  const skipping = (task) => keyOf(task).toSpliced(1, 0, solutionOf(task)[1].blank, 'hint');
  const attempts = [
    play(first, 'training', skipping(first)),
    play(second, 'training', skipping(second).slice(0, 8)),
  ];
  const work = gradeWork(
    assignment,
    encodeHandIn(assignment, { name: 'Аня', number: 1 }, attempts),
  );
  expect([v.parse(Results, work), percentOf(work)]).toEqual([
    {
      name: 'Аня',
      number: 1,
      earnedByTask: [3, 2],
      earned: 5,
      possible: 8,
      hints: 2,
      finished: false,
      mistakes: ['missed-improvement'],
    },
    63,
  ]);
});

test('a link to a work of any version is known by its fragment', () => {
  expect(['#work1=', '#work2=', '#works', '#a#work1='].map(isHandInLink)).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('a work is stored under its number and checksum, and a code with a tail is damaged', () => {
  const code = /work1=\S+/.exec(handIn(7, 'Аня'))[0];
  expect(workIdOf(code)).toBe(`7.${code.split('.').at(-1)}`);
  expect(decodeHandIn(`${code}.${checksumOf(code)}`)).toBe('damaged');
});
