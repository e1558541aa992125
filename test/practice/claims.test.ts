import { expect, test } from 'vitest';
import { solutionOf } from '../../src/practice/asking/replay';
import { kindOf, makeTask } from '../../src/practice/tasks';
import { decodeTaskId } from '../../src/practice/tasks/id';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';
import { claimsAbout } from './claims';
import { plainText, TRAINED } from './sample';
import { everyWayOfAsking, wrongAnswers } from './wrongAnswers';

test('every named mistake is true of each answer that it is said of', () => {
  const random = seededRandom('claims');
  const said = new Set();
  const untrue = [];
  for (const task of everyWayOfAsking().filter(({ id }) => id.variant <= (id.size > 8 ? 10 : 40))) {
    const turns = solutionOf(task);
    const wrongOnes = Array.from({ length: task.onPaper ? cases(25) : 2 }, () =>
      wrongAnswers(task, random, turns),
    ).flat();
    for (const { turn, at, answer, mistakes } of wrongOnes) {
      for (const mistake of mistakes) {
        const claims = claimsAbout(task, turn, answer, mistake);
        for (const kind of mistake.kinds) {
          said.add(kind);
          if (!claims[kind](turns[at - 1]?.marks.current))
            untrue.push(JSON.stringify([kind, task.id, task.onPaper, at, mistake.subject, answer]));
        }
      }
    }
  }
  expect(untrue.slice(0, 5)).toEqual([]);
  const inTasks = TRAINED.flatMap((kind) => kindOf(kind).questions).flatMap(({ mistakes }) =>
    Object.keys(mistakes),
  );
  // Only the rehearsal asks for stars, and its own tests name that mistake.
  expect(new Set(inTasks.filter((kind) => !said.has(kind)))).toEqual(new Set(['wrong-star']));
});

test('where all edges weigh 1, no choice is blamed on the lightest edge', () => {
  const turn = solutionOf(makeTask(decodeTaskId('1-unit-8-1')))[6];
  expect(turn.judge({ vertex: '5' }).mistakes.map(({ kinds }) => kinds)).toEqual([
    ['not-lightest'],
  ]);
});

test('a wrong choice of vertex shows in its rows too, and what follows from it is a consequence', () => {
  const [turn] = solutionOf(makeTask(decodeTaskId('1-mistake-8-1')));
  const told = (step, place) =>
    turn
      .judge({ step, place })
      .mistakes.flatMap((each) => [each.nudge, each.explanation])
      .map(plainText)
      .join(' ');
  expect(['choice', '4', '7', '8'].map((place) => told('4', place))).toEqual(['', '', '', '']);
  expect(told('4', '1')).toMatch(/лише наслідок помилки\..*зробленої у виборі вершини/);
  expect(told('5', '1')).toMatch(/лише наслідок помилки\..*зробленої на кроці 4/);
  expect(told('4', '2')).toContain('Тут помилки немає');
  expect(plainText(turn.worked)).toMatch(/^Крок 4: .*вершини 7 та 8 мають меншу вагу — 7/);
});
