// Rules that decide a mark, each on the smallest case that tells it from its near misses.
import { expect, test } from 'vitest';
import { submit } from '../../src/practice/attempts/moves';
import { makeTask, modeFor } from '../../src/practice/tasks';
import { ownTask } from '../../src/practice/tasks/own';
import { scoreOf } from '../../src/practice/attempts/score';
import { masteryOf, SKILLS } from '../../src/practice/progress/skills';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { solutionOf } from '../../src/practice/asking/replay';
import { networkOf } from '../sketch';
import { recordMove } from '../../src/practice/progress/record';
import { keyOf, play } from './sample';

const SMALL = makeTask({ kind: 'relief', size: 5, variant: 1 });
const resultsOf = (task, attempt) => scoreOf(task, attempt).points.map(({ result }) => result);

test('skills come in the order of the course, and paper last', () => {
  expect(SKILLS).toEqual([
    'relief',
    'unit',
    'routes',
    'mistake',
    'weight',
    'insight',
    'rehearsal',
    'unitrehearsal',
    'paper',
  ]);
});

test('a mode that the kind lacks, or none, gives training', () => {
  const modes = [modeFor('relief', 'paper'), modeFor('routes', 'paper'), modeFor('routes', null)];
  expect(modes).toEqual(['paper', 'training', 'training']);
});

test('a step earns its point only once its table is written too', () => {
  const earned = [1, 2, 3, 4].map(
    (turns) => scoreOf(SMALL, play(SMALL, 'training', keyOf(SMALL).slice(0, turns))).earned,
  );
  expect(earned).toEqual([0, 1, 1, 2]);
});

test('unfinished work is out of the whole task, and its hints and mistakes count already', () => {
  const moves = ['hint', 'hint', 'hint', ...keyOf(SMALL).slice(0, 4), 'hint', { vertex: '1' }];
  expect(scoreOf(SMALL, play(SMALL, 'training', moves))).toEqual({
    earned: 1,
    possible: 4,
    points: ['shown', 'right', 'void', 'void'].map((result, at) => ({
      name: `Крок ${at + 1}`,
      worth: 1,
      result,
    })),
    mistakes: 1,
    hints: 4,
  });
});

test('the worked step after a mistake leaves it a mistake, and a mistake after the worked step is none', () => {
  const [help, wrongOne] = [
    { turn: 0, hint: 3 },
    { turn: 0, miss: { vertex: '5' } },
  ];
  const first = (...log) => resultsOf(SMALL, { ...FRESH_ATTEMPT, answers: keyOf(SMALL), log })[0];
  expect([
    first(wrongOne, help),
    first(help, wrongOne),
    first(help, { ...wrongOne, turn: 1, miss: solutionOf(SMALL)[1].blank }),
  ]).toEqual(['wrong', 'shown', 'wrong']);
});

test('after a table left blank, steps that take no work earn nothing and are no mistakes', () => {
  const { blank } = solutionOf(SMALL)[1];
  const answers = [...'1234'].flatMap((vertex) => [{ vertex }, blank]);
  expect(resultsOf(SMALL, { ...FRESH_ATTEMPT, answers })).toEqual([
    'wrong',
    'void',
    'void',
    'void',
  ]);
});

test('with unit weights a run that a lucky tie shortens is out of its own steps', () => {
  const task = ownTask(networkOf('A-B 1, A-C 1, C-D 1'), 'A', 'unit');
  const [choice, table] = keyOf(task);
  const answers = [choice, table, { vertex: 'C' }, { ...table, pD: '2', bD: 'C' }];
  expect([keyOf(task).length, resultsOf(task, { ...FRESH_ATTEMPT, answers })]).toEqual([
    6,
    ['right', 'right'],
  ]);
});

test('a record keeps all that any attempt at its variant came to', () => {
  let record = null;
  function attempt(at, mode, moves) {
    play(SMALL, mode, moves, (before, after) => {
      record = recordMove(record, { task: SMALL, mode, before, after, at });
    });
    return record;
  }
  const key = keyOf(SMALL);
  expect(attempt(1, 'test', key.slice(0, 2))).toEqual({
    version: 3,
    at: 1,
    solved: false,
    mistakes: [],
    modes: ['test'],
    shown: false,
    debut: null,
  });
  attempt(2, 'training', [{ vertex: '5' }, ...key.toSpliced(2, 0, 'hint', 'hint', 'hint')]);
  expect(attempt(3, 'test', key.slice(0, 1))).toEqual({
    version: 3,
    at: 3,
    solved: true,
    mistakes: ['not-lightest'],
    modes: ['test', 'training'],
    shown: true,
    retried: true,
    debut: null,
  });
});

const run = (at, clean, kind = 'relief', modes = ['training']) => ({
  id: { kind, size: 8, variant: at },
  modes,
  debut: { at, mode: modes[0], clean, counts: true, proves: true },
});

test('a row of clean runs follows the time of each, and only those of the skill', () => {
  const history = [
    run(3, true),
    run(4, true),
    run(1, true),
    run(2, false),
    run(5, false, 'routes'),
    { ...run(6, true), debut: null },
  ];
  expect(masteryOf(history, 'relief')).toEqual({ level: 'in-work', streak: 2 });
});

test('a variant that is tried on paper later begins that skill, and adds nothing to its row', () => {
  const history = [run(1, true, 'relief', ['test', 'paper']), run(2, true, 'routes')];
  expect(['relief', 'paper', 'unit'].map((skill) => masteryOf(history, skill))).toEqual([
    { level: 'in-work', streak: 1 },
    { level: 'in-work', streak: 0 },
    { level: 'not-begun', streak: 0 },
  ]);
});

test('an equally short route that is not the table’s is asked again, and is no mistake', () => {
  const task = ownTask(networkOf('A-B 1, A-C 1, B-D 2, C-D 2'), 'A', 'routes');
  const turns = solutionOf(task);
  const at = turns.findIndex(({ solution }) => solution.route.endsWith('D'));
  const attempt = { ...FRESH_ATTEMPT, answers: keyOf(task).slice(0, at) };
  const equal = { route: 'A – C – D', length: '3' };
  expect(turns[at].judge(equal)).toEqual({ mistakes: [] });
  expect(Object.keys(submit(task, 'test', attempt, equal).problems)).toEqual(['route']);
  expect(turns[at].judge({ ...equal, length: '4' }).mistakes).toMatchObject([
    { fields: ['length'] },
  ]);
  expect(turns[at].judge({ route: 'A – B – A – C – D', length: '5' }).mistakes).toMatchObject([
    { fields: ['route'] },
  ]);
});

test('a question or a rule asked for as a hint costs no point', () => {
  const attempt = play(SMALL, 'training', ['hint', 'hint', ...keyOf(SMALL)]);
  expect(scoreOf(SMALL, attempt)).toMatchObject({ earned: 4, hints: 2 });
});
