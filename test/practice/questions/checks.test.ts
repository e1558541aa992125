// Each question that lessons ask, against a way to work it out by hand.
import { expect, test } from 'vitest';
import { decodeNotebook, encodeNotebook } from '../../../src/formats/notebookLink';
import { withWeight } from '../../../src/networks/network';
import { bookSetup } from '../../../src/networks/ready/book';
import { submit, takeHint } from '../../../src/practice/attempts/moves';
import { pose } from '../../../src/practice/checks/check';
import { otherNumbers, poseAfresh } from '../../../src/practice/checks/otherNumbers';
import { attemptAt } from '../../../src/practice/checks/kept';
import { guidanceOf } from '../../../src/practice/attempts/guidance';
import { FRESH_ATTEMPT } from '../../../src/practice/attempts/attempt';
import { storyOf } from '../../../src/practice/attempts/story';
import { often } from '../../cases';
import { plainText } from '../sample';
import { answersTo } from './byHand';
import { EDITS } from '../../lessons/edits';

const CHECKS = [
  { ask: 'length', via: '4 7 8 5' },
  { ask: 'flood', step: 3 },
  { ask: 'shortest', to: '5' },
  { ask: 'choose', step: 3 },
  { ask: 'sum', step: 3 },
  { ask: 'record', step: 3 },
  { ask: 'lower', step: 7 },
  { ask: 'table', step: 5 },
  { ask: 'table', step: 2, half: true, name: 'half table' },
  { ask: 'stop', step: 4 },
  { ask: 'stop', step: 4, name: 'unit stop', unit: true },
  { ask: 'back', to: '5' },
  { ask: 'written', to: '5' },
  { ask: 'route', to: '5' },
  { ask: 'transfers', to: '2', unit: true },
  { ask: 'shore', step: 4 },
  { ask: 'final', step: 2 },
  { ask: 'negative', from: '7', to: '3' },
  { ask: 'overflow', scale: 150 },
  { ask: 'load', to: '6' },
  { ask: 'count' },
  { ask: 'tree' },
].map(({ name, unit = false, ...ask }) => ({ name: name ?? ask.ask, book: bookSetup(unit), ask }));

function accepts({ turn }, answer) {
  return turn.judge(answer).mistakes?.length === 0 && !turn.objection?.(answer);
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
      const { prompt, worked, hint, rule } = check.turn;
      const words = plainText([prompt, worked, hint, rule].flat());
      const faults = [
        ...misjudged(ask, check),
        ...(words.match(/undefined|null|NaN|Infinity/) ?? []),
      ];
      if (faults.length > 0) expect.fail(JSON.stringify({ faults, words, setup }));
    }
    expect(asked).toBeGreaterThan(often(150));
  },
);

test.each(CHECKS)('$name is asked again on other numbers', ({ ask, book }) => {
  const rounds = Array.from({ length: 20 }, (_, round) => poseAfresh(book, ask, `${round}`));
  expect(rounds.flatMap((check) => misjudged(ask, check))).toEqual([]);
  expect(new Set(rounds.map(({ setup }) => JSON.stringify(setup))).size).toBe(20);
  expect(poseAfresh(book, ask, '0').setup).toEqual(rounds[0].setup);
});

test.each(CHECKS)(
  '$name meets a mistake with a question, and keeps its answer for last',
  ({ ask, book }) => {
    const check = pose(book, ask);
    const wrong = answersTo(ask, check).filter(
      ([answer]) => check.turn.judge(answer).mistakes?.length > 0,
    );
    expect(wrong.length).toBeGreaterThan(0);
    for (const [answer] of wrong) {
      expect(told(check, [answer])).toMatch(/\?/);
      expect(told(check, [answer, 'hint'])).not.toBe(told(check, [answer]));
      expect(told(check, [answer, 'hint', 'hint'])).toBe(plainText(check.turn.worked));
    }
  },
);

test.each([
  ['length', { number: '3' }, 'порахували ребра'],
  ['length', { number: '4' }, 'вагу лише одного ребра'],
  ['length', { number: '12' }, 'Поки що неправильно. З яких ребер'],
  ['flood', { vertex: '3' }, 'вже під водою'],
  ['flood', { vertex: '2' }, 'не найнижча'],
  ['flood', { vertex: '5' }, 'ще не на березі'],
  ['sum', { p2: '4' }, 'Ви записали 4 — лише вагу ребра'],
  ['record', { vertex: '3' }, 'Від якої вершини одержано'],
  ['stop', { number: '8' }, 'кількість усіх вершин'],
  ['stop', { number: '6' }, 'чи досить цього'],
  ['stop', { number: '5' }, 'залишиться вершина без шляху'],
  ['back', { route: '4,6,8,5' }, 'почали не з кінцевої'],
  ['back', { route: '5,8' }, 'зупинилися не в початковій'],
  ['back', { route: '5,8,7,4' }, 'Після вершини 8'],
  ['written', { route: '4 (0) – 6 (4) – 8 (2) – 5 (9)' }, 'Дужки біля вершини 8'],
  ['transfers', { number: '3' }, 'порахували ребра'],
  ['transfers', { number: '4' }, 'всі вершини шляху'],
  ['unit stop', { number: '7' }, 'знайдуться раніше'],
  ['negative', { number: '5' }, 'із додатною вагою'],
  ['overflow', { number: '1050' }, 'чи менша вона за 999'],
  ['load', { number: '4' }, 'Це вага ребра'],
  ['count', { number: '1' }, 'зберігає таблиця'],
])('in %s, %j is told «%s»', (name, answer, words) => {
  const { ask, book } = CHECKS.find((each) => each.name === name);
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
  expect(asked.length).toBeGreaterThan(often(500));
  expect(
    asked.filter(({ unit, network }) => !unit && network.edges.some(({ weight }) => weight === 0)),
  ).toEqual([]);
});

test.each(CHECKS)('$name has other numbers that a link holds', ({ ask, book }) => {
  const other = otherNumbers(book, ask, 'seed');
  expect(decodeNotebook(encodeNotebook(other))).toEqual(other);
  expect(other).not.toEqual(book);
  expect(misjudged(ask, pose(other, ask))).toEqual([]);
});

test('an answer to what a check asked in an earlier release is not shown as its own', () => {
  const check = pose(BOOK, { ask: 'choose', step: 3 });
  const [own, earlier] = ['1', '3'].map((vertex) => ({ ...FRESH_ATTEMPT, answers: [{ vertex }] }));
  expect(attemptAt(check, own)).toBe(own);
  expect(attemptAt(check, earlier)).toMatchObject({ answers: [], retry: true });
});
