// The worked solutions, on a network that can be followed by hand, and what a question says when it has nothing to ask.
import { expect, test } from 'vitest';
import * as questions from '../../../src/practice/questions';
import { runOf, tableOf } from '../../sketch';
import { plainText } from '../sample';

/** The shortest way to D is A – B – D, of length 5. */
const RUN = runOf('A-B 2, A-C 4, B-D 3, C-D 4, B-C 1, D-E 1');
const TIED = runOf('A-B 2, A-C 2, B-C 1, B-D 1');
const UNIT = runOf('A-B 2, A-C 4, B-C 1', true);
const ISLANDS = runOf('A-B 1, C-D 1');

const said = (text) => plainText(text).replace(/\s/g, ' ').replaceAll('\u2060', '');
const worked = (name, options, run = RUN) => said(questions[name].pose(run, options).worked);

test('a choice lists the unchecked weights, and allows any of equal ones', () => {
  expect(worked('choose', { step: 2 })).toMatchInlineSnapshot(
    `"Ваги неперевірених вершин, менші за 999: PB = 2; PC = 4. Найменшу вагу має вершина B."`,
  );
  expect(worked('choose', { step: 2 }, TIED)).toMatchInlineSnapshot(
    `"Ваги неперевірених вершин, менші за 999: PB = 2; PC = 2. Найменшу вагу мають вершини B та C: підходить будь-яка з них."`,
  );
});

test('a step gives each sum and what it changes', () => {
  expect(worked('table', { step: 2 })).toMatchInlineSnapshot(
    `"Рядок C: 2 + 1 = 3 < 4, пишемо 3. Рядок D: 2 + 3 = 5 < 999, пишемо 5. У змінених рядках Bk = B."`,
  );
  expect(worked('table', { step: 3 })).toMatchInlineSnapshot(`"Рядок D: 3 + 4 = 7 ≥ 5, без змін."`);
});

test('a half-filled table lacks only the new weights', () => {
  const { blank, firstField, shortPrompt } = questions.table.pose(RUN, { step: 2, half: true });
  expect([blank, firstField]).toMatchObject([
    { pB: '2', pC: '', bC: 'B', pD: '', bD: 'B', pE: '999' },
    'pC',
  ]);
  expect(said(shortPrompt)).toContain('Допишіть вагу');
  expect(said(questions.table.pose(RUN, { step: 2 }).shortPrompt)).toContain('Запишіть нові');
});

test('an answer that returns to the right run is taken, and is known for a recovery', () => {
  // The student wrote 1 for C, where 4 is right.
  const own = {
    table: tableOf('A* 0, B 2 A, C 1 A, D, E'),
    clean: tableOf('A* 0, B 2 A, C 4 A, D, E'),
    last: 'A',
  };
  const choice = questions.choose.pose({ ...RUN, own }, { step: 2 });
  expect(
    ['B', 'C'].map((vertex) => [choice.judge({ vertex }).mistakes, choice.recovers({ vertex })]),
  ).toEqual([
    [[], true],
    [[], false],
  ]);
});

test('a route through a vertex, or round what is closed, is added up', () => {
  expect(worked('shortest', { to: 'D' })).toMatchInlineSnapshot(
    `"Шлях A – B – D має протяжність 2 + 3 = 5, а коротшого немає."`,
  );
  expect(worked('shortest', { to: 'D', via: 'C' })).toMatchInlineSnapshot(
    `"Сполучаємо найкоротші шляхи до вершини C та від неї: A – B – C – D, протяжність — 2 + 1 + 4 = 7."`,
  );
  expect(worked('shortest', { to: 'D', closed: ['B', 'D'] })).toMatchInlineSnapshot(
    `"Шлях із таблиці перекрито. Найкоротший об’їзд: A – B – C – D, протяжність — 2 + 1 + 4 = 7."`,
  );
  expect(worked('shortest', { to: 'D', closed: ['C'] })).toMatchInlineSnapshot(
    `"Шлях із таблиці не зачеплено, тож він і далі найкоротший: A – B – D, протяжність — 2 + 3 = 5."`,
  );
  expect(worked('shortest', { to: 'E', closed: ['D'] })).toMatchInlineSnapshot(
    `"Усі шляхи до вершини E проходять через вершину D. Об’їзду не існує, тож шляху немає."`,
  );
});

test('a change of weight names each edge that will do, and its bound', () => {
  const turn = questions.change.pose(RUN, { via: 'A C' });
  expect([said(turn.worked), said([turn.key])]).toMatchInlineSnapshot(`
    [
      "Заданий шлях має протяжність 4, а найкоротший (A – B – C) — 3. Заданий стане єдиним найкоротшим, коли вага ребра A–B більша за 3 або A–C менша за 3 або B–C більша за 2.",
      "A–B > 3; A–C < 3; B–C > 2",
    ]
  `);
  expect(worked('boundary', { via: 'A C', edge: 'A C' })).toMatchInlineSnapshot(
    `"Заданий шлях має протяжність 4, а найкоротший без ребра A–C — 3. Вони зрівняються за ваги 3, тож вага має бути меншою: 2."`,
  );
  expect(worked('boundary', { via: 'A C', edge: 'B C' })).toMatchInlineSnapshot(
    `"Заданий шлях має протяжність 4, а найкоротший через ребро B–C — 3. Вони зрівняються за ваги 2, тож вага має бути більшою: 3."`,
  );
});

test('a second depot serves what is strictly nearer to it', () => {
  expect(worked('depots', { second: 'E' })).toMatchInlineSnapshot(
    `"Від центру E ближче, ніж від центру A, до вершини D (1 < 5). Решту обслуговує центр A."`,
  );
});

test.each([
  ['choose', { step: 5 }, RUN],
  ['table', { step: 5 }, RUN],
  ['final', { step: 4 }, RUN],
  ['route', { to: 'C' }, ISLANDS],
  ['shortest', { to: 'C' }, ISLANDS],
  ['change', { via: 'A B' }, RUN],
  ['change', { via: 'A C' }, UNIT],
  ['boundary', { via: 'A C', edge: 'D E' }, RUN],
  ['boundary', { via: 'A C', edge: 'A E' }, RUN],
  ['boundary', { via: 'A B', edge: 'A B' }, RUN],
  ['boundary', { via: 'A B C', edge: 'A C' }, UNIT],
])('%s with %j has nothing to ask here', (name, options, run) => {
  expect(questions[name].pose(run, options)).toEqual({ nothing: expect.any(String) });
});
