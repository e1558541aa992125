import { describe, expect, test } from 'vitest';
import { replay, solutionOf } from '../../src/practice/asking/replay';
import { comparisonOf } from '../../src/practice/attempts/comparison';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { mistakesOf, storyOf } from '../../src/practice/attempts/story';
import { seededRandom } from '../../src/practice/variants/random';
import { SLIPS } from './habits';
import { plainText, taskOf, tasksOf } from './sample';
import { student } from './student';

const TASKS = [1, 2].flatMap((version) =>
  ['rehearsal', 'unitrehearsal'].flatMap((kind) => tasksOf(kind, 4, version)),
);

/** Every turn answered with what `answer` makes of it. */
function answersOf(task, { answer }) {
  const answers = [];
  const turns = task.turns();
  for (let turn; (turn = turns.next(answers.at(-1)).value);) answers.push(answer(turn));
  return answers;
}

function outcomeOf(task, answers) {
  const attempt = { ...FRESH_ATTEMPT, answers };
  const story = storyOf(task, attempt);
  const { points, earned, possible } = scoreOf(task, attempt);
  expect([story.done.length, story.next]).toEqual([answers.length, null]);
  const mistakes = mistakesOf(story).map(({ mistake }) => mistake);
  for (const { explanation } of mistakes) {
    expect(plainText(explanation)).not.toMatch(/undefined|null|NaN|Infinity/);
  }
  const steps = comparisonOf(task, story);
  return {
    share: earned / possible,
    lost: points
      .filter(({ result }) => !['right', 'spared'].includes(result))
      .map(({ name }) => name),
    kinds: mistakes.flatMap(({ kinds }) => kinds),
    steps,
    parting: steps.findIndex(({ differing }) => differing.length > 0),
  };
}

const sit = (task, answer) => outcomeOf(task, answersOf(task, { answer }));

test('a right solution matches the review, in any order of ties', () => {
  const order = seededRandom('right').pick;
  for (const task of TASKS) {
    const written = outcomeOf(task, answersOf(task, student({ order })));
    expect(written.parting).toBe(-1);
    expect(written.steps.every(({ own, right }) => own && right)).toBe(true);

    const onPaper = taskOf(task.id, 'paper');
    const { steps, parting } = outcomeOf(onPaper, answersOf(onPaper, student({ order })));
    expect([parting, steps.findIndex(({ own }) => own)]).toEqual([-1, steps.length - 1]);
  }
});

test('the review parts at the step of a slip, and marks a wrong heading', () => {
  for (const task of TASKS) {
    const slipping = (name) =>
      outcomeOf(task, answersOf(task, student({ habit: SLIPS[name], once: 2 })));
    const { lost, parting } = slipping('a neighbour missed');
    expect(lost).toEqual([`Крок ${parting}`]);
    const { steps } = slipping('a wrong weight in a heading');
    expect(steps.flatMap(({ own }, step) => (own.heading?.wrong ? step : []))).toEqual([3]);
  }
});

test('a route that the student’s table does not hold is asked all the same', () => {
  const task = taskOf({ kind: 'rehearsal', size: 8, variant: 1, version: 2 });
  const answers = answersOf(task, student({ habit: SLIPS['B_k left empty'], once: 0 }));
  const routes = replay(task, answers).done.filter(({ turn }) => turn.form === 'brackets');
  expect(routes).toHaveLength(7);
  expect(routes.map(({ turn }) => plainText(turn.prompt)).join()).toContain('не дає шляху');
});

describe('on 8 vertices', () => {
  const [task, unit] = ['rehearsal', 'unitrehearsal'].map((kind) =>
    taskOf({ kind, size: 8, variant: 1 }),
  );
  const once = (sat, point, form, change) => {
    let done = false;
    return sit(sat, (turn) => {
      if (done || turn.points[0] !== point || turn.form !== form) return turn.solution;
      done = true;
      return change(turn);
    });
  };
  const unchecked = ({ table }) => table.findLast(({ checked }) => !checked);
  const goOn = (turn) => ({ height: `${unchecked(turn).weight}`, current: unchecked(turn).vertex });

  test.each([
    ['Крок 0', 'table', 'wrong-start', (turn) => ({ ...turn.solution, b1: '2' })],
    ['Крок 2', 'heading', 'wrong-heading', (turn) => ({ ...turn.solution, height: '77' })],
    ['Крок 7', 'heading', 'stopped-early', () => ({ none: '1' })],
    ['Крок 2', 'heading', 'stopped-unreached', () => ({ none: '1' })],
    ['Зупинка', 'heading', 'checked-the-last', goOn],
  ])('%s, %s: "%s" is named once', (point, form, kind, change) => {
    const { kinds, lost } = once(task, point, form, change);
    expect([kinds, lost[0]]).toEqual([[kind], point]);
  });

  test('with unit weights, a step after every vertex has a weight is one too many', () => {
    const { kinds, lost, steps } = once(unit, 'Зупинка', 'heading', goOn);
    expect([kinds, lost, steps.at(-1).right]).toEqual([['went-on'], ['Зупинка'], undefined]);
  });

  test.each([
    ['carried on', (answer, field) => ({ ...answer, [field]: '' }), () => true],
    ['put in later', (answer, field) => ({ ...answer, [field]: '' }), (at) => at === 2],
  ])('a forgotten star that is %s costs one point', (_, forget, isWithout) => {
    const field = `m${task.setup.source}`;
    const answers = solutionOf(task).map(({ solution }, at) =>
      solution[field] && isWithout(at) ? forget(solution, field) : solution,
    );
    expect(outcomeOf(task, answers)).toMatchObject({ lost: ['Крок 1'], kinds: ['wrong-star'] });
  });

  test('routes are asked as tables 2.11 and 2.19 have them: with unit weights, bare', () => {
    const [weighted, bare] = [task, unit].map((each) => solutionOf(each).at(-1));
    expect(weighted.solution.route).toMatch(/^\d \(0\)( – \d \(\d+\))+$/);
    expect(bare.solution.route).toMatch(/^\d( – \d)+$/);
    expect(
      weighted.judge({ route: weighted.solution.route.replace(/ \(\d+\)/g, '') }).problems,
    ).toEqual({ route: expect.stringContaining('бракує її ваги') });
    expect(bare.judge(bare.solution)).toEqual({ mistakes: [] });
  });

  test('nothing on screen tells that it is time to stop', () => {
    const headings = solutionOf(unit).filter(({ form }) => form === 'heading');
    const shown = headings.map(({ prompt, heading }) => `${plainText(prompt)} ${heading}`);
    expect(new Set(shown.map((text) => text.replace(/\d/g, ''))).size).toBe(1);
  });
});

test.each(['0', '1', '999', 'copy'])(
  'filling every table with %s, and following that table faultlessly, fails the rehearsal',
  (weight) => {
    for (const mode of ['test', 'paper']) {
      const shares = TASKS.map(({ id, setup: { source } }) => {
        const madeUp = ({ table, blank, marks }) =>
          Object.fromEntries([
            ...Object.entries(blank).map(([field, text]) => [
              field,
              text || (field[0] === 'p' ? '999' : ''),
            ]),
            ...table
              .filter(({ vertex }) => weight !== 'copy' && vertex !== source)
              .flatMap(({ vertex }) => [
                [`p${vertex}`, weight],
                [`b${vertex}`, weight === '999' ? '' : source],
              ]),
            [`p${source}`, '0'],
            [`m${marks.current}`, '1'],
          ]);
        return sit(taskOf(id, mode), (turn) =>
          turn.form === 'table' ? madeUp(turn) : turn.solution,
        ).share;
      });
      expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeLessThan(0.35);
    }
  },
);
