import { expect, test } from 'vitest';
import { MISTAKE_KINDS } from '../../src/practice/grading/findings';
import { decodeTaskId, makeTask } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { seededRandom } from '../../src/practice/variants/random';
import { explain } from '../../src/practice/wording/explain';
import { nudge } from '../../src/practice/wording/nudges';
import { claimsAbout } from './claims';
import { plainText } from './sample';
import { everyWayOfAsking, wrongAnswers } from './wrongAnswers';

test('every named mistake is true of each answer that it is said of', () => {
  const random = seededRandom('claims');
  const said = new Set();
  const untrue = [];
  for (const task of everyWayOfAsking().filter(({ id }) => id.variant <= (id.size > 8 ? 10 : 40))) {
    const turns = solutionOf(task);
    const slips = Array.from({ length: task.onPaper ? 25 : 2 }, () =>
      wrongAnswers(task, random),
    ).flat();
    for (const { turn, at, answer, findings } of slips) {
      for (const finding of findings) {
        const claims = claimsAbout(task, turn, answer, finding);
        for (const cause of finding.causes) {
          said.add(cause);
          if (!claims[cause](turns[at - 1]?.marks.current))
            untrue.push(JSON.stringify([cause, task.id, task.onPaper, at, finding.given, answer]));
        }
      }
    }
  }
  expect(untrue.slice(0, 5)).toEqual([]);
  expect(MISTAKE_KINDS.filter((kind) => !said.has(kind))).toEqual([]);
});

test('where all edges weigh 1, no choice is blamed on the lightest edge', () => {
  const turn = solutionOf(makeTask(decodeTaskId('1-unit-8-1')))[6];
  expect(turn.judge({ vertex: '5' }).findings.map(({ causes }) => causes)).toEqual([
    ['not-lightest'],
  ]);
});

test('a wrong choice of vertex shows in its rows too, and what follows from it is a consequence', () => {
  const [turn] = solutionOf(makeTask(decodeTaskId('1-mistake-8-1')));
  const told = (step, place) =>
    turn
      .judge({ step, place })
      .findings.flatMap((each) => [nudge(each), explain(each)])
      .map(plainText)
      .join(' ');
  expect(['choice', '4', '7', '8'].map((place) => told('4', place))).toEqual(['', '', '', '']);
  expect(told('4', '1')).toMatch(/лише наслідок помилки\..*зробленої у виборі вершини/);
  expect(told('5', '1')).toMatch(/лише наслідок помилки\..*зробленої на кроці 4/);
  expect(told('4', '2')).toContain('Тут помилки немає');
  expect(plainText(turn.worked)).toMatch(/^Крок 4: .*вершини 7 та 8 мають меншу вагу — 7/);
});
