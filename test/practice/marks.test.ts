// A slip costs little and a wrong method costs much, as one simulated student finds in every kind of task.
import { mean, range } from 'd3';
import { describe, expect, test } from 'vitest';
import { scoreOf } from '../../src/practice/attempts/score';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { mistakesOf, storyOf } from '../../src/practice/attempts/story';
import { recordMove } from '../../src/practice/progress/record';
import { masteryOf, skillOf } from '../../src/practice/progress/skills';
import { isUnaided, kindOf, modesOf } from '../../src/practice/tasks';
import {
  decodeTaskId,
  KINDS,
  newestVersion,
  SIZES,
  withVersion,
} from '../../src/practice/tasks/id';
import { seededRandom } from '../../src/practice/variants/random';
import { cases } from '../cases';
import { METHODS, SLIPS } from './habits';
import { plainText, taskOf } from './sample';
import { student } from './student';

const WAYS = KINDS.flatMap((kind) => modesOf(kind).map((mode) => [kind, mode]));
const REHEARSALS = ['rehearsal', 'unitrehearsal'];

/** The weight of the start's nearest neighbour, on which most other rows rest. */
const EARLY_SUM = { row: (row, k, w) => k.p === 0 && w === 1 && { p: 2, b: k.name } };

const variantsOf = (kind, size, mode, count, version = newestVersion(kind)) =>
  range(1, count + 1).map((variant) => taskOf(withVersion({ kind, size, variant }, version), mode));

/** Where the screen refuses an answer, the student is shown the right one and goes on from it. */
function sit(task, mode, who) {
  const attempt = { ...FRESH_ATTEMPT, answers: [], log: [] };
  const turns = task.turns();
  for (let turn = turns.next().value; turn; turn = turns.next(attempt.answers.at(-1)).value) {
    const answer = who.answer(turn);
    const { mistakes, problems } = turn.judge(answer);
    expect(problems).toBeUndefined();
    const isRefused = mistakes.length > 0 && !isUnaided(task.id.kind, mode);
    if (isRefused) attempt.log.push({ turn: attempt.answers.length, miss: answer });
    attempt.answers.push(isRefused ? turn.solution : answer);
  }
  const score = scoreOf(task, attempt);
  const lost = score.points.filter(({ result }) => !['right', 'spared'].includes(result));
  return { ...score, attempt, lost, share: score.earned / score.possible };
}

test('every kind has as many versions as its links may name', () => {
  expect(KINDS.map((kind) => kindOf(kind).versions.length)).toEqual(KINDS.map(newestVersion));
});

describe.each(WAYS)('%s, %s', (kind, mode) => {
  const random = seededRandom(`${kind} ${mode}`);

  test('a right solution scores in full, in any order of ties and any version', () => {
    for (const version of range(1, newestVersion(kind) + 1).filter(
      (each) => kind !== 'weight' || each > 1,
    )) {
      for (const task of SIZES.flatMap((size) => variantsOf(kind, size, mode, cases(3), version))) {
        const { share, mistakes } = sit(task, mode, student({ order: random.pick }));
        expect([share, mistakes]).toEqual([1, 0]);
      }
    }
  });

  test('one slip costs no more than its own step, and never changes the total', () => {
    let made = 0;
    for (const size of SIZES) {
      const tasks = variantsOf(kind, size, mode, cases(4));
      const { possible } = sit(tasks[0], mode, student());
      for (const [name, habit] of Object.entries(SLIPS)) {
        for (const task of tasks) {
          const who = student({
            habit,
            once: habit.start || habit.stop ? 0 : random.below(size - 2),
            order: random.pick,
          });
          const outcome = sit(task, mode, who);
          const where = `${name}: ${JSON.stringify(task.id)}`;
          made += outcome.lost.length;
          expect(outcome.lost.length, where).toBeLessThanOrEqual(1);
          expect([outcome.possible, outcome.halved], where).toEqual([possible, undefined]);
          if (REHEARSALS.includes(kind) && size > 5)
            expect(outcome.share, where).toBeGreaterThanOrEqual(0.8);
        }
      }
    }
    expect(made).toBeGreaterThan(0);
  });

  const lacking = Object.entries(METHODS).filter(([, { lacks }]) => lacks.includes(kind));
  test.each(lacking)('no mastery for one who %s', (_, habit) => {
    // Mastery ends with a clean run on 8 vertices or more, so the two before it are given.
    for (const task of [8, 12].flatMap((size) => variantsOf(kind, size, mode, cases(5)))) {
      const { attempt: after } = sit(task, mode, student({ habit, order: random.pick }));
      const record = recordMove(null, { task, mode, before: FRESH_ATTEMPT, after, at: 3 });
      const clean = (at) => ({ ...record, debut: { ...record.debut, at, clean: true } });
      const history = [clean(1), clean(2), record].map((each) => ({ ...each, id: task.id }));
      expect(masteryOf(history, skillOf(kind, mode)).level, JSON.stringify(task.id)).toBe(
        'in-work',
      );
    }
  });
});

describe.each(REHEARSALS)('%s on screen', (kind) => {
  const lacking = Object.entries(METHODS).filter(([, { lacks }]) => lacks.includes(kind));
  // Three steps with unit weights hold each choice once at most, and so cannot tell a method from a slip.
  const sizes = SIZES.filter((size) => kind === 'rehearsal' || size > 5);
  test.each(lacking)('one who %s averages at most 70%', (name, habit) => {
    const random = seededRandom(name);
    for (const size of sizes) {
      const shares = variantsOf(kind, size, 'test', 18).map(
        (task) => sit(task, 'test', student({ habit, order: random.pick })).share,
      );
      expect(mean(shares), `${size} vertices`).toBeLessThanOrEqual(0.7);
    }
  });

  test('a sum that is wrong twice is still a slip, and three times a method', () => {
    const [task] = variantsOf(kind, 12, 'test', 1);
    const halvedAfter = (times) => {
      const steps = new Set();
      const row = (each, k, w) =>
        each.p === 999 &&
        w &&
        steps.size < times &&
        !steps.has(k) &&
        steps.add(k) && { p: k.p + w + 0.25, b: k.name };
      return sit(task, 'test', student({ habit: { row } })).halved;
    };
    expect([2, 3].map(halvedAfter)).toEqual([undefined, 'repeated']);
  });

  test('two different slips cost their two steps, and do not pass for a method', () => {
    const habit = { ...SLIPS['a sum too low'], ...SLIPS['a stop left out of a route'] };
    for (const task of variantsOf(kind, 8, 'test', 6)) {
      const [first, second] = [{ row: habit.row }, { route: habit.route }];
      const { lost, halved } = sit(
        task,
        'test',
        student({ habit: { ...once(first, 3), ...once(second, 0) } }),
      );
      expect([lost.length, halved]).toEqual([2, undefined]);
    }
  });
});

/** The habit, acting at one of its chances only. */
function once(habit, at) {
  const [[decision, wrongOf]] = Object.entries(habit);
  let chances = 0;
  return { [decision]: (...seen) => wrongOf(...seen) && chances++ === at && wrongOf(...seen) };
}

describe('released variants', () => {
  const inOrder = (order) => (rows) =>
    [...order].map((name) => rows.find((row) => row.name === name)).find(Boolean) ?? rows[0];
  const inRow = (name, entries) => ({
    row: (row, k, w) =>
      row.name === name && SLIPS['a neighbour missed'].row(row, k, w) && entries(k, w),
  });
  const noPredecessor = (k, w) => ({ p: k.p + w, b: '' });

  test.each([
    ['1-rehearsal-8-15', 'test', inRow('8', noPredecessor), '', '15 of 16'],
    ['1-rehearsal-8-15', 'test', SLIPS['the start as B_k of the unreached rows'], '', '15 of 16'],
    ['1-rehearsal-8-13', 'paper', inRow('5', (k) => ({ p: 2, b: k.name })), '', '13 of 14'],
    ['1-relief-8-3', 'paper', EARLY_SUM, '', '6 of 7'],
    ['1-unitrehearsal-8-9', 'test', SLIPS['a star forgotten'], '1538', '12 of 13'],
    ['2-unit-8-10', 'test', inRow('6', noPredecessor), '1537', '3 of 4'],
  ])('%s, %s: a slip costs one point', (name, mode, habit, order, score) => {
    const who = student({ habit, once: 0, order: inOrder(order) });
    const { earned, possible } = sit(taskOf(decodeTaskId(name), mode), mode, who);
    expect(`${earned} of ${possible}`).toBe(score);
  });

  test.each([...REHEARSALS, 'relief'])('in version 1 of %s a slip costs one point', (kind) => {
    const random = seededRandom(kind);
    for (const mode of ['test', 'paper']) {
      for (const task of variantsOf(kind, 8, mode, cases(8), 1)) {
        for (const [name, habit] of Object.entries(SLIPS)) {
          const who = student({ habit, once: random.below(5), order: random.pick });
          const { lost } = sit(task, mode, who);
          expect(lost.length, `${name}: ${JSON.stringify(task.id)} ${mode}`).toBeLessThanOrEqual(1);
        }
      }
    }
  });
});

describe('on paper a mistake is named only when that is certain', () => {
  const told = (task, who) =>
    mistakesOf(storyOf(task, sit(task, 'paper', who).attempt)).map(({ mistake }) => mistake);
  const tasks = [1, 2].flatMap((version) => variantsOf('relief', 8, 'paper', cases(8), version));

  test.each([
    ['a neighbour missed', []],
    ['a weight raised', []],
    ['the second lightest vertex', []],
    ['a sum too low', ['addition']],
    ['a sum out by ten', ['addition']],
    ['a weight in a row that has no edge', ['changed-non-adjacent', 'wrong-predecessor']],
  ])('%s is called nothing but %j', (name, names) => {
    const mistakes = tasks.flatMap((task) =>
      range(8).flatMap((at) => told(task, student({ habit: SLIPS[name], once: at }))),
    );
    expect(mistakes.length).toBeGreaterThan(0);
    const called = new Set(mistakes.flatMap(({ kinds }) => kinds));
    expect([...called].filter((kind) => !names.includes(kind))).toEqual([]);
    expect(called.size > 0).toBe(names.length > 0);
    expect(mistakes.filter(({ subject }) => subject.includes('Крок'))).toEqual([]);
  });

  test('a whole wrong method is named', () => {
    const habit = METHODS['writes the weight of the edge alone'];
    const kinds = variantsOf('relief', 8, 'paper', 6).flatMap((task) =>
      told(task, student({ habit })).map((each) => each.kinds),
    );
    expect(new Set(kinds.map(String))).toEqual(new Set(['edge-only']));
  });

  test('the rows that follow from a slip are shown with it', () => {
    const task = taskOf(decodeTaskId('1-relief-8-3'), 'paper');
    const [mistake, ...others] = told(task, student({ habit: EARLY_SUM, once: 0 }));
    expect(others).toEqual([]);
    expect(plainText(mistake.explanation)).toMatch(
      /має бути .* Хибні також рядки .* балів за них не знято/,
    );
    expect(mistake.marks.faulty.length).toBeGreaterThan(2);
  });
});
