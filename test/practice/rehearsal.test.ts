import { describe, expect, test } from 'vitest';
import { replay, solutionOf } from '../../src/practice/asking/replay';
import { comparisonOf } from '../../src/practice/attempts/comparison';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/stored';
import { mistakesOf, storyOf } from '../../src/practice/attempts/story';
import { seededRandom } from '../../src/practice/variants/random';
import { plainText, taskOf, tasksOf } from './sample';
import { isDone, rightChoices, startPaper, writeStep, WRONG_ROWS } from './student';

const TASKS = [...tasksOf('rehearsal', 12), ...tasksOf('unitrehearsal', 6)];
const typed = (number) => `${number}`.replace('.', ',');
const cellsOf = ({ rows }) =>
  Object.fromEntries(
    rows.flatMap(({ name, p, b }) => [
      [`p${name}`, typed(p)],
      [`b${name}`, b],
    ]),
  );
const starsOf = ({ rows }) =>
  Object.fromEntries(rows.map(({ name, star }) => [`m${name}`, star ? '1' : '']));

function routesOf({ rows }, source) {
  const stopsTo = ({ name, p, b }) => [
    ...(b ? stopsTo(rows.find((row) => row.name === b)) : []),
    `${name} (${typed(p)})`,
  ];
  return rows
    .filter(({ name, p }) => name !== source && p !== 999)
    .sort((a, b) => a.name - b.name)
    .map((row) => ({ route: stopsTo(row).join(' – ') }));
}

/** A whole solution by hand. `wrongAt` may give one row of a step its wrong entries. */
function byHand({ setup }, random, wrongAt = () => undefined) {
  const paper = startPaper(setup);
  const steps = [cellsOf(paper)];
  for (let step = 1; !isDone(paper); step++) {
    const k = random.pick(rightChoices(paper));
    steps.push({ height: typed(k.p), current: k.name });
    writeStep(paper, k, wrongAt(step, paper, k));
    steps.push({ ...cellsOf(paper), ...starsOf(paper) });
  }
  const routes = routesOf(paper, setup.source);
  return { answers: [...steps, { none: '1' }, ...routes], onPaper: [cellsOf(paper), ...routes] };
}

function outcomeOf(task, answers) {
  const attempt = { ...FRESH_ATTEMPT, answers };
  const story = storyOf(task, attempt);
  const { points, earned } = scoreOf(task, attempt);
  expect([story.done.length, story.next]).toEqual([answers.length, null]);
  const mistakes = mistakesOf(story).map(({ mistake }) => mistake);
  for (const { explanation } of mistakes) {
    expect(plainText(explanation)).not.toMatch(/undefined|null|NaN|Infinity/);
  }
  const steps = comparisonOf(task, story);
  return {
    share: earned / points.length,
    lost: points.filter(({ result }) => result !== 'right').map(({ name }) => name),
    kinds: mistakes.flatMap(({ kinds }) => kinds),
    steps,
    parting: steps.findIndex(({ differing }) => differing.length > 0),
  };
}

/** Answers every turn with what `answerOf` makes of it. */
function sit(task, answerOf) {
  const answers = [];
  for (let turn; (turn = replay(task, answers).next);) {
    const answer = answerOf(turn);
    expect(turn.judge(answer).problems).toBeUndefined();
    answers.push(answer);
  }
  return outcomeOf(task, answers);
}

test('a right solution earns every point and matches the review, in any order of ties', () => {
  const random = seededRandom('right');
  for (const task of TASKS) {
    const { answers, onPaper } = byHand(task, random);
    const written = outcomeOf(task, answers);
    expect(written).toMatchObject({ lost: [], kinds: [], parting: -1 });
    expect(written.steps.every(({ own, right }) => own && right)).toBe(true);

    const { lost, steps, parting } = outcomeOf(taskOf(task.id, 'paper'), onPaper);
    expect([lost, parting, steps.findIndex(({ own }) => own)]).toEqual([[], -1, steps.length - 1]);
  }
});

test('one early mistake costs its own point, and the review parts at its step', () => {
  const random = seededRandom('early');
  let met = 0;
  for (const task of tasksOf('rehearsal', 12)) {
    let made;
    const { answers } = byHand(task, random, (step, paper, k) => {
      const wrong = (row) => WRONG_ROWS['edge-only'](row, k, paper.edge(k, row));
      const row = !made && paper.rows.find(wrong);
      if (!row) return undefined;
      made = step;
      return { row, entries: wrong(row) };
    });
    if (!made) continue;
    met++;
    expect(outcomeOf(task, answers)).toMatchObject({
      lost: [`Крок ${made}`],
      kinds: ['edge-only'],
      parting: made,
    });
  }
  expect(met).toBeGreaterThan(2);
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
    const shown = headings.map(({ prompt, place }) => `${plainText(prompt)} ${place}`);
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
