import { expect, test } from 'vitest';
import { bookSetup } from '../../src/networks/ready/book';
import { submit, takeHint } from '../../src/practice/attempt';
import { pose, poseAfresh } from '../../src/practice/checks';
import { guidanceOf } from '../../src/practice/guidance';
import { FRESH_ATTEMPT } from '../../src/practice/storedAttempt';
import { storyOf } from '../../src/practice/story';
import { seededRandom } from '../../src/practice/variants/random';
import { plainText } from '../practice/sample';
import { answersTo } from './byHand';
import { COURSE } from './source';

const CHECKS = COURSE.flatMap(({ id, unit, checks }) =>
  checks.map((ask) => ({ name: `${id} ${ask.id}`, book: bookSetup(unit), ask })),
);
const POOLS = [
  [0, 1],
  [0, 1, 2, 3],
  [1, 2],
  [1, 2, 3, 4, 5, 6, 7, 8, 9],
  [0.1, 0.2, 0.3, 0.7, 0.8],
  [2, 300, 699, 999],
];

/** Ties, zeros, fractions and sums past 999, from any source, with and without unit weights. */
const EDITS = Array.from({ length: 1000 }, (_, at) => {
  const random = seededRandom(`edit ${at}`);
  const { network } = bookSetup(false);
  const pool = POOLS[at % POOLS.length];
  const edges = network.edges.map((edge) => ({ ...edge, weight: random.pick(pool) }));
  const source = at % 2 === 0 ? '4' : random.pick(network.places).name;
  return { network: { ...network, edges }, source, unit: at % 25 === 0 };
});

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
  ['problem length', { number: '2' }, 'Стільки в цьому шляху ребер'],
  ['problem length', { number: '1' }, 'вага лише одного ребра'],
  ['problem length', { number: '12' }, 'Відповідь 12. Ні. З яких ребер'],
  ['problem neighbours', { m3: '1', m2: '1' }, 'Вершина 2. Прямого ребра'],
  ['problem neighbours', { m3: '1' }, 'Позначено не все'],
  ['problem flood', { vertex: '3' }, 'вже під водою'],
  ['problem flood', { vertex: '2' }, 'не найнижча'],
  ['problem flood', { vertex: '5' }, 'ще не на березі'],
  ['relief sum', { p1: '1' }, 'Вершина 1. Ви записали 1 — лише вагу ребра'],
  ['relief keep-or-replace', { p5: '10', b5: '2' }, 'вага зросла'],
  ['relief record', { vertex: '7' }, 'не змінили'],
  ['relief neighbours-left', { m2: '1', m3: '1' }, 'уже має позначку'],
  ['relief last-step', { number: '8' }, 'Стільки в графі вершин'],
  ['relief last-step', { number: '6' }, 'чи досить цього'],
  ['relief last-step', { number: '5' }, 'залишиться вершина без шляху'],
  ['routes walk-back', { route: '4,6,8,5' }, 'почали не з кінцевої'],
  ['routes walk-back', { route: '5,8' }, 'зупинилися не в початковій'],
  ['routes walk-back', { route: '5,8,7,4' }, 'Вершина 8. Після неї'],
  ['routes length', { length: '12' }, 'сума ваг усіх вершин'],
  ['unit-weights transfers', { number: '3' }, 'Стільки в цьому шляху ребер'],
  ['unit-weights transfers', { number: '4' }, 'Стільки в цьому шляху вершин'],
  ['unit-weights last-step', { number: '7' }, 'знайдуться раніше'],
  ['why-it-works negative', { number: '5' }, 'із додатною вагою'],
  ['why-it-works overflow', { number: '1050' }, 'чи менша вона за 999'],
  ['tree load', { number: '4' }, 'Це вага ребра'],
  ['tree route-count', { number: '1' }, 'зберігає таблиця'],
])('in %s, %j is told «%s»', (name, answer, words) => {
  const { ask, book } = CHECKS.find((each) => each.name === `lessons/${name}`);
  expect(told(pose(book, ask), [answer])).toContain(words);
});

test('a check says why it has nothing to ask', () => {
  const book = bookSetup(false);
  const edges = book.network.edges.map((edge) => ({ ...edge, weight: 1e9 }));
  expect([
    pose({ ...book, unit: true }, { ask: 'repair', via: '4 7 8 5' }).nothing,
    pose(book, { ask: 'repair', via: '4 6 8 5' }).nothing,
    pose({ ...book, network: { ...book.network, edges } }, { ask: 'length', via: '4 3 1' }).nothing,
  ]).toEqual([
    expect.stringContaining('дорівнюють 1'),
    expect.stringContaining('вже єдиний найкоротший'),
    expect.stringContaining('завеликі'),
  ]);
});
