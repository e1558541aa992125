import { expect, test } from 'vitest';
import { submit } from '../../src/practice/attempts/moves';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { solutionOf } from '../../src/practice/asking/replay';
import { makeTask } from '../../src/practice/tasks';
import { seededRandom } from '../../src/practice/variants/random';
import { wrongAnswers } from './wrongAnswers';
import { plainText, play, tasksOf } from './sample';
import { isDone, rightChoices, startPaper, writeStep } from './student';
import { ownTask } from '../../src/practice/tasks/own';

const onPaper = ({ id }) => makeTask(id, 'paper');
const keyed = (answer) => JSON.stringify(Object.entries(answer).sort());

/** Every run by hand, as the table after each of its steps. */
function everyRun(setup, order = []) {
  const paper = startPaper(setup);
  const tables = order.map(
    (name) =>
      writeStep(
        paper,
        paper.rows.find((row) => row.name === name),
      )[1],
  );
  return isDone(paper)
    ? [tables]
    : rightChoices(paper).flatMap(({ name }) => everyRun(setup, [...order, name]));
}

test('a final table is accepted exactly when some order of ties gives it', () => {
  const random = seededRandom('paper');
  const tasks = [
    ...tasksOf('relief', 25),
    ...tasksOf('unit', 25).filter(({ id }) => id.size < 12 || id.variant < 4),
  ];
  for (const task of tasks.map(onPaper)) {
    const [turn] = solutionOf(task);
    const valid = new Map(everyRun(task.setup).map((run) => [keyed(run.at(-1)), run.at(-1)]));
    const tables = [...valid.values()];
    const accepts = (answer) => turn.judge(answer).mistakes.length === 0;
    expect(tables.every(accepts)).toBe(true);

    const names = Object.keys(turn.solution);
    for (let round = 0; round < 6; round++) {
      // Each cell is right in some run, yet the runs may disagree on the order of one tie.
      const mixed = Object.fromEntries(names.map((name) => [name, random.pick(tables)[name]]));
      expect(accepts(mixed)).toBe(valid.has(keyed(mixed)));
      const spoilt = { ...random.pick(tables), [random.pick(names)]: String(1 + random.below(5)) };
      expect(accepts(spoilt)).toBe(valid.has(keyed(spoilt)));
    }
  }
});

test('two rows that need one tie broken in opposite ways are refused', () => {
  const edges = ['12', '13', '24', '34', '25', '35'].map(([from, to]) => ({ from, to, weight: 1 }));
  const places = [...'12345'].map((name) => ({ name, x: 0, y: 0 }));
  const [turn] = solutionOf(ownTask({ places, edges }, '1', 'relief', 'paper'));
  const refused = ([b4, b5]) => turn.judge({ ...turn.solution, b4, b5 }).mistakes.length;
  expect(['22', '33', '23', '32'].map(refused)).toEqual([0, 0, 1, 1]);
});

// From vertex 1: step 1 gives P3 = 4, P4 = 2 and P5 = 7; step 2 gives P2 = 7 and P5 = 3 through 4.
const small = makeTask({ kind: 'relief', size: 5, variant: 1 }, 'paper');
const [{ solution }] = solutionOf(small);

test('each row that is right at the first try earns a point, and a table of 999 earns none', () => {
  const earned = (first) => scoreOf(small, play(small, 'paper', [first, solution])).earned;
  const untouched = Object.fromEntries(
    ['2', '3', '4', '5'].flatMap((name) => [
      [`p${name}`, '999'],
      [`b${name}`, ''],
    ]),
  );
  expect([solution, { ...solution, p2: '5' }, { ...solution, ...untouched }].map(earned)).toEqual([
    4, 3, 0,
  ]);
});

test('a cell left out in copying is asked for, and is no mistake', () => {
  const problems = (cells) =>
    Object.keys(submit(small, 'paper', FRESH_ATTEMPT, { ...solution, ...cells }).problems);
  expect([problems({ b3: '' }), problems({ p3: '' })]).toEqual([['b3'], ['p3']]);
});

test('the start’s own row is given, so a change in it is sent back and is no mistake', () => {
  const problems = (cells) =>
    Object.keys(submit(small, 'paper', FRESH_ATTEMPT, { ...solution, ...cells }).problems);
  expect([problems({ b1: '1' }), problems({ p1: '2' })]).toEqual([['b1'], ['p1']]);
});

test('a row as its solution shows it is never refused, and such rows end in a right table', () => {
  const random = seededRandom('shown');
  for (const task of [...tasksOf('relief', 4), ...tasksOf('unit', 4, 2)].map(onPaper)) {
    const wrong = [1, 2].flatMap(() => wrongAnswers(task, random).slice(1));
    for (const { turn, answer } of wrong) {
      const table = { ...answer, [random.pick(Object.keys(answer))]: '3' };
      const mended = [];
      for (let mistake; (mistake = turn.judge(table).mistakes[0]);) {
        expect(mended).not.toContain(mistake.row);
        mended.push(mistake.row);
        const [, weight, from = ''] = /має бути P\d+ = ([\d,]+), Bk (?:= (\d+))?/.exec(
          plainText(mistake.worked),
        );
        Object.assign(table, { [`p${mistake.row}`]: weight, [`b${mistake.row}`]: from });
      }
    }
  }
});
