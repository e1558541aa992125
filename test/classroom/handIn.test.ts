import { expect, test } from 'vitest';
import { gradeWork } from '../../src/classroom/grade';
import { attemptOf, decodeHandIn, encodeHandIn } from '../../src/classroom/handIn';
import { tasksFor } from '../../src/classroom/tasks';
import { scoreOf } from '../../src/practice/score';
import { MODES } from '../../src/practice/taskId';
import { KINDS } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { keyOf, play } from '../practice/sample';
import { forged, handIn, SET } from './sample';

test.each(MODES)(
  'in %s mode the teacher’s grading gives the scores that the student saw',
  (mode) => {
    const assignment = { ...SET, kinds: [...KINDS], count: 6, size: 12, mode };
    const tasks = tasksFor(assignment, 2);
    const attempts = tasks.map(({ task, mode: own }) =>
      play(task, own, own === 'test' ? keyOf(task) : ['hint', 'hint', 'hint', ...keyOf(task)]),
    );
    const code = encodeHandIn(assignment, { name: 'Олена Кам’янецька', number: 2 }, attempts);
    expect(gradeWork(assignment, code).tasks.map(({ score }) => score)).toEqual(
      tasks.map(({ task }, at) => scoreOf(task, attempts[at])),
    );
    expect(code.length).toBeLessThan(1200);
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
