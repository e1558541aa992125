import { expect, test } from 'vitest';
import { scoreOf } from '../../src/practice/score';
import { FRESH_ATTEMPT } from '../../src/practice/storedAttempt';
import { replay, solutionOf } from '../../src/practice/turns';
import { makeTask } from '../../src/practice/kinds';
import { seededRandom } from '../../src/practice/variants/random';
import { everyKind, keyOf } from './sample';
import { isDone, rightChoices, startPaper, writeStep } from './student';

const tasks = everyKind();
const scored = (task, answers, log = []) => scoreOf(task, { ...FRESH_ATTEMPT, answers, log });

function byHand(task, random) {
  const paper = startPaper(task.setup);
  const answers = [];
  while (!isDone(paper)) answers.push(...writeStep(paper, random.pick(rightChoices(paper))));
  return answers;
}

test('a valid solution gets the full score, however its ties are broken', () => {
  const random = seededRandom('score');
  expect(tasks.length).toBeGreaterThan(1000);
  for (const task of tasks) {
    const answers = task.key().wholeRun ? byHand(task, random) : keyOf(task);
    const { earned, points, slips, hints } = scored(task, answers);
    expect([earned, slips, hints]).toEqual([points.length, 0, 0]);
    expect(earned).toBeGreaterThan(0);
  }
});

test('a blank self-test gets nothing, even if each vertex is the one that its tables call for', () => {
  for (const task of tasks) {
    const answers = [];
    for (let { next } = replay(task, []); next; next = replay(task, answers).next) {
      const answer = next.form === 'choice' ? next.solution : next.blank;
      if ('problems' in next.judge(answer)) break;
      answers.push(answer);
    }
    const { earned, points } = scored(task, answers);
    expect(earned).toBe(0);
    expect(points.length).toBeGreaterThanOrEqual(scored(task, keyOf(task)).earned);
  }
});

test('a slip or the worked step costs its point once; a question or the rule costs none', () => {
  const task = makeTask({ kind: 'relief', size: 5, variant: 1 });
  const turns = solutionOf(task);
  const { earned, points, slips, hints } = scored(task, keyOf(task), [
    { turn: 0, miss: { vertex: '5' } },
    { turn: 0, miss: { vertex: '5' } },
    { turn: 0, miss: { vertex: '4' } },
    { turn: 1, hint: 3 },
    { turn: 2, hint: 1 },
    { turn: 2, hint: 2 },
    { turn: 5, hint: 3 },
  ]);
  expect(turns).toHaveLength(8);
  expect(points.map(({ result }) => result)).toEqual(['slip', 'right', 'shown', 'right']);
  expect([earned, slips, hints]).toEqual([2, 2, 4]);
});
