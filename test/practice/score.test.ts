import { expect, test } from 'vitest';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { solutionOf } from '../../src/practice/asking/replay';
import { makeTask } from '../../src/practice/tasks';
import { everyKind, keyOf } from './sample';

const scored = (task, answers, log = []) => scoreOf(task, { ...FRESH_ATTEMPT, answers, log });

test('the key gets full marks, and a blank self-test nothing, even with the right vertices', () => {
  for (const task of everyKind(10)) {
    const answers = [];
    const turns = task.turns();
    for (let turn = turns.next().value; turn; turn = turns.next(answers.at(-1)).value) {
      const answer = turn.form === 'choice' ? turn.solution : turn.blank;
      if ('problems' in turn.judge(answer)) break;
      answers.push(answer);
    }
    const [blank, key] = [answers, keyOf(task)].map((given) => scored(task, given));
    expect([blank.earned, key.earned, key.mistakes]).toEqual([0, key.points.length, 0]);
    expect(blank.points.length).toBeGreaterThanOrEqual(key.earned);
    expect(key.earned).toBeGreaterThan(0);
  }
});

test('a mistake or the worked step costs its point once; a question or the rule costs none', () => {
  const task = makeTask({ kind: 'relief', size: 5, variant: 1 });
  const turns = solutionOf(task);
  const { earned, points, mistakes, hints } = scored(task, keyOf(task), [
    { turn: 0, miss: { vertex: '5' } },
    { turn: 0, miss: { vertex: '5' } },
    { turn: 0, miss: { vertex: '4' } },
    { turn: 1, hint: 3 },
    { turn: 2, hint: 1 },
    { turn: 2, hint: 2 },
    { turn: 5, hint: 3 },
  ]);
  expect(turns).toHaveLength(8);
  expect(points.map(({ result }) => result)).toEqual(['wrong', 'right', 'shown', 'right']);
  expect([earned, mistakes, hints]).toEqual([2, 2, 4]);
});
