import { expect, test } from 'vitest';
import { decodeNotebook, encodeNotebook } from '../../src/formats/notebookLink';
import { withWeight } from '../../src/networks/network';
import { bookSetup } from '../../src/networks/ready/book';
import { checksIn } from '../../src/plugins/course';
import { submit, takeHint } from '../../src/practice/attempt';
import { otherNumbers, pose, poseAfresh } from '../../src/practice/checks';
import { attemptAt } from '../../src/practice/checks/kept';
import { guidanceOf } from '../../src/practice/guidance';
import { FRESH_ATTEMPT } from '../../src/practice/storedAttempt';
import { storyOf } from '../../src/practice/story';
import { plainText } from '../practice/sample';
import { answersTo } from './byHand';
import { EDITS } from './edits';
import { COURSE, setupOf } from './source';

const CHECKS = COURSE.flatMap((lesson) =>
  lesson.checks.map((ask) => ({ name: `${lesson.id} ${ask.id}`, book: setupOf(lesson, ask), ask })),
);

function accepts({ turn }, answer) {
  return turn.judge(answer).findings?.length === 0 && !turn.objection?.(answer);
}

function misjudged(ask, check) {
  const answers = [...answersTo(ask, check), [check.turn.solution, true]];
  return answers.filter(([answer, right]) => accepts(check, answer) !== right);
}

function told(check, moves) {
  const attempt = moves.reduce(
    (before, move) =>
      move === 'hint' ? takeHint(check, before) : submit(check, 'training', before, move).attempt,
    FRESH_ATTEMPT,
  );
  return plainText(guidanceOf(storyOf(check, attempt).next).text);
}

test.each(CHECKS)(
  '$name takes every right answer and no wrong one, over 1,000 edits',
  ({ ask, book }) => {
    let asked = 0;
    for (const setup of [book, ...EDITS]) {
      const check = pose(setup, ask);
      if (check.nothing) continue;
      asked++;
      const { prompt, worked, hints } = check.turn;
      const words = plainText([prompt, worked, hints[0].text, hints[1].text].flat());
      const faults = [
        ...misjudged(ask, check),
        ...(words.match(/undefined|null|NaN|Infinity/) ?? []),
      ];
      if (faults.length > 0) expect.fail(JSON.stringify({ faults, words, setup }));
    }
    expect(asked).toBeGreaterThan(150);
  },
);

test.each(CHECKS)('$name is asked again on other numbers', ({ ask, book }) => {
  const rounds = Array.from({ length: 20 }, (_, round) => poseAfresh(book, ask, `${round}`));
  expect(rounds.flatMap((check) => misjudged(ask, check))).toEqual([]);
  expect(new Set(rounds.map(({ setup }) => JSON.stringify(setup))).size).toBe(20);
  expect(poseAfresh(book, ask, '0').setup).toEqual(rounds[0].setup);
});

test.each(CHECKS)(
  '$name meets a slip with a question, and keeps its answer for last',
  ({ ask, book }) => {
    const check = pose(book, ask);
    const slips = answersTo(ask, check).filter(
      ([answer]) => check.turn.judge(answer).findings?.length > 0,
    );
    expect(slips.length).toBeGreaterThan(0);
    for (const [answer] of slips) {
      expect(told(check, [answer])).toMatch(/\?/);
      expect(told(check, [answer, 'hint'])).not.toBe(told(check, [answer]));
      expect(told(check, [answer, 'hint', 'hint'])).toBe(plainText(check.turn.worked));
    }
  },
);

test.each([
  ['problem length', { number: '3' }, 'порахували ребра'],
  ['problem length', { number: '4' }, 'вагу лише одного ребра'],
  ['problem length', { number: '12' }, 'Поки що неправильно. З яких ребер'],
  ['problem flood', { vertex: '3' }, 'вже під водою'],
  ['problem flood', { vertex: '2' }, 'не найнижча'],
  ['problem flood', { vertex: '5' }, 'ще не на березі'],
  ['relief sum', { p2: '4' }, 'Ви записали 4 — лише вагу ребра'],
  ['relief record', { vertex: '3' }, 'Від якої вершини одержано'],
  ['relief last-step', { number: '8' }, 'кількість усіх вершин'],
  ['relief last-step', { number: '6' }, 'чи досить цього'],
  ['relief last-step', { number: '5' }, 'залишиться вершина без шляху'],
  ['routes walk-back', { route: '4,6,8,5' }, 'почали не з кінцевої'],
  ['routes walk-back', { route: '5,8' }, 'зупинилися не в початковій'],
  ['routes walk-back', { route: '5,8,7,4' }, 'Після вершини 8'],
  ['routes whole-route', { route: '4 (0) – 6 (4) – 8 (2) – 5 (9)' }, 'Дужки біля вершини 8'],
  ['unit-weights transfers', { number: '3' }, 'порахували ребра'],
  ['unit-weights transfers', { number: '4' }, 'всі вершини шляху'],
  ['unit-weights last-step', { number: '7' }, 'знайдуться раніше'],
  ['why-it-works negative', { number: '5' }, 'із додатною вагою'],
  ['why-it-works overflow', { number: '1050' }, 'чи менша вона за 999'],
  ['tree load', { number: '4' }, 'Це вага ребра'],
  ['tree route-count', { number: '1' }, 'зберігає таблиця'],
])('in %s, %j is told «%s»', (name, answer, words) => {
  const { ask, book } = CHECKS.find((each) => each.name === `lessons/${name}`);
  expect(told(pose(book, ask), [answer])).toContain(words);
});

const BOOK = bookSetup(false);
const edited = (edge, weight) => ({ ...BOOK, network: withWeight(BOOK.network, edge, weight) });

test('a check says why it has nothing to ask', () => {
  expect([
    pose(bookSetup(true), { ask: 'lower', step: 7 }).nothing,
    pose(edited(2, 3), { ask: 'record', step: 2 }).nothing,
    pose(edited(0, 1e9), { ask: 'length', via: '4 3 1' }).nothing,
  ]).toEqual([
    expect.stringContaining('на кроці 7'),
    expect.stringContaining('жодна вага не знижується'),
    expect.stringContaining('завеликі'),
  ]);
});

test('a step in which nothing is lowered is still the one asked', () => {
  const { turn } = pose(edited(2, 3), { ask: 'table', step: 2, half: true });
  expect(plainText(turn.prompt)).toMatch(/^Крок 2/);
  expect(turn.solution).toEqual(turn.blank);
});

test('routes are never counted over an edge that weighs zero', () => {
  const asked = EDITS.map((setup) => pose(setup, { ask: 'count' }).setup).filter(Boolean);
  expect(asked.length).toBeGreaterThan(500);
  expect(
    asked.filter(({ unit, network }) => !unit && network.edges.some(({ weight }) => weight === 0)),
  ).toEqual([]);
});

test.each(CHECKS.filter(({ ask }) => !ask.on))(
  '$name has other numbers that a link holds',
  ({ ask, book }) => {
    const other = otherNumbers(book, ask, 'seed');
    expect(decodeNotebook(encodeNotebook(other))).toEqual(other);
    expect(other).not.toEqual(book);
    expect(misjudged(ask, pose(other, ask))).toEqual([]);
  },
);

test('an answer to what a check asked in an earlier release is not shown as its own', () => {
  const check = pose(BOOK, { ask: 'choose', step: 3 });
  const [own, earlier] = ['1', '3'].map((vertex) => ({ ...FRESH_ATTEMPT, answers: [{ vertex }] }));
  expect(attemptAt(check, own)).toBe(own);
  expect(attemptAt(check, earlier)).toMatchObject({ answers: [], retry: true });
});

test.each(COURSE)('the course lists the checks of $id', ({ source, tags }) => {
  expect(checksIn(source)).toEqual(tags.map(({ id }) => id));
});
