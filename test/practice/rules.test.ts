// Rules that decide a mark, each on the smallest case that tells it from its near misses.
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { laidOut } from '../../src/networks/picture/layout';
import { submit } from '../../src/practice/attempt';
import { makeTask, modeFor } from '../../src/practice/kinds';
import { ownTask } from '../../src/practice/ownTask';
import { scoreOf } from '../../src/practice/score';
import { SKILLS } from '../../src/practice/skills';
import { FRESH_ATTEMPT } from '../../src/practice/storedAttempt';
import { solutionOf } from '../../src/practice/turns';
import { keyOf, play } from './sample';

test('skills come in the order of the course, and paper last', () => {
  expect(SKILLS).toEqual(['relief', 'unit', 'routes', 'mistake', 'weight', 'insight', 'paper']);
});

test('a mode that the kind lacks, or none, gives training', () => {
  const modes = [modeFor('relief', 'paper'), modeFor('routes', 'paper'), modeFor('routes', null)];
  expect(modes).toEqual(['paper', 'training', 'training']);
});

test('a step earns its point only once its table is written too', () => {
  const task = makeTask({ kind: 'relief', size: 5, variant: 1 });
  const earned = [1, 2, 3, 4].map(
    (turns) => scoreOf(task, play(task, 'training', keyOf(task).slice(0, turns))).earned,
  );
  expect(earned).toEqual([0, 1, 1, 2]);
});

test('an equally short route that is not the table’s is asked again, and is no mistake', () => {
  const task = ownTask(laidOut(readGraph('A B 1\nA C 1\nB D 2\nC D 2').graph), 'A', 'routes');
  const turns = solutionOf(task);
  const at = turns.findIndex(({ solution }) => solution.route.endsWith('D'));
  const attempt = { ...FRESH_ATTEMPT, answers: keyOf(task).slice(0, at) };
  const equal = { route: 'A – C – D', length: '3' };
  expect(turns[at].judge(equal)).toEqual({ findings: [] });
  expect(Object.keys(submit(task, 'test', attempt, equal).problems)).toEqual(['route']);
  expect(turns[at].judge({ ...equal, length: '4' }).findings).toMatchObject([{ about: 'length' }]);
  expect(turns[at].judge({ route: 'A – B – A – C – D', length: '5' }).findings).toMatchObject([
    { about: 'route' },
  ]);
});
