// What a question draws, and where a mistake points: the field to mend, the picture and the words.
import { expect, test } from 'vitest';
import * as questions from '../../../src/practice/questions';
import { cellsOf, runOf, tableOf, withRows } from '../../sketch';
import { plainText } from '../sample';

/** Its last table is B 2 A, C 3 B, D 5 B, E 6 D. */
const RUN = runOf('A-B 2, A-C 4, B-D 3, C-D 4, B-C 1, D-E 1');
const BEFORE_2 = tableOf('A* 0, B 2 A, C 4 A, D, E');
const AFTER_2 = tableOf('A* 0, B* 2 A, C 3 B, D 5 B, E');
const LAST = tableOf('A 0, B 2 A, C 3 B, D 5 B, E 6 D');

const said = (text) => plainText(text).replace(/\s/g, ' ').replaceAll('\u2060', '');
const posed = (name, options, run = RUN) => questions[name].pose(run, options);
const mistakeOf = (turn, answer) => turn.judge(answer).mistakes[0];
const own = (table, chosen, clean = table) => ({
  ...RUN,
  own: { table, clean, chosen, last: 'A' },
});
const rowMistake = (rows) =>
  mistakeOf(posed('table', { step: 2 }), cellsOf(withRows(AFTER_2, rows)));

test.each([
  ['route', { to: 'D' }, { centres: ['A'], targets: ['D'] }],
  ['shortest', { to: 'D' }, { centres: ['A'], targets: ['D'], picked: [] }],
  ['shortest', { to: 'D', via: 'C' }, { centres: ['A'], targets: ['D'], picked: ['C'] }],
  ['depots', { second: 'E' }, { centres: ['A', 'E'], picked: ['E'] }],
  ['paper', {}, { centres: ['A'] }],
  ['change', { via: 'A C' }, { route: [...'AC'] }],
  [
    'boundary',
    { via: 'A C', edge: 'A C' },
    {
      alternatives: [[...'AC']],
      centres: ['A'],
      targets: ['C'],
      lit: [RUN.setup.network.edges[1]],
    },
  ],
])('%s %j marks what it asks about', (name, options, marks) => {
  expect(posed(name, options).marks).toEqual(marks);
});

test.each([
  ['length', { via: 'A B' }, { number: '7' }, ['number'], undefined],
  ['flood', { step: 2 }, { vertex: 'E' }, ['vertex'], { faulty: ['E'] }],
  ['choose', { step: 2 }, { vertex: 'C' }, ['vertex'], { faulty: ['C'], targets: ['B'] }],
  ['depots', { second: 'E' }, { mE: '1' }, ['mD'], { faulty: ['D'] }],
  ['boundary', { via: 'A C', edge: 'A C' }, { weight: '1' }, ['weight'], undefined],
  [
    'boundary',
    { via: 'A C', edge: 'A C' },
    { weight: '3' },
    ['weight'],
    { route: [...'AC'], wrong: [...'ABC'] },
  ],
  [
    'shortest',
    { to: 'D' },
    { route: 'A C D', length: '8' },
    ['route'],
    { route: [...'ABD'], wrong: [...'ACD'] },
  ],
  ['shortest', { to: 'D' }, { route: 'A B D', length: '9' }, ['length'], { route: [...'ABD'] }],
  [
    'shortest',
    { to: 'D', closed: ['B'] },
    { none: '1' },
    ['route'],
    { route: [...'ACD'], wrong: [] },
  ],
  [
    'shortest',
    { to: 'E', closed: ['D'] },
    { route: 'A B D E', length: '6' },
    ['route'],
    { route: [], wrong: [...'ABDE'] },
  ],
  [
    'paper',
    {},
    cellsOf(withRows(LAST, 'E 7 D')),
    ['pE'],
    { current: 'D', targets: ['E'], faulty: ['E'] },
  ],
])('%s %j, answered %j, points at its fault', (name, options, answer, fields, marks) => {
  const mistake = mistakeOf(posed(name, options), answer);
  expect([mistake.fields, mistake.marks]).toEqual([fields, marks]);
});

test.each([
  [
    'shortest',
    { to: 'D' },
    { route: 'A C D', length: '8' },
    'Записано A – C – D, а потрібний шлях — A – B – D протяжністю 5.',
  ],
  [
    'shortest',
    { to: 'D' },
    { route: 'A B D', length: '9' },
    'Протяжність шляху A – B – D записано як 9, а вона дорівнює 2 + 3 = 5.',
  ],
  [
    'route',
    { to: 'D' },
    { route: 'A C D', length: '8' },
    'Записано A – C – D, а таблиця дає шлях A – B – D.',
  ],
  [
    'boundary',
    { via: 'A C', edge: 'A C' },
    { weight: '3' },
    'З такою вагою заданий шлях і шлях A – B – C мають однакову протяжність — 3.',
  ],
  [
    'boundary',
    { via: 'A C', edge: 'B C' },
    { weight: '9' },
    'Вага 9 годиться, але найменша така ціла вага — 3.',
  ],
  [
    'boundary',
    { via: 'A C', edge: 'A C' },
    { weight: '1' },
    'Вага 1 годиться, але найбільша така ціла вага — 2.',
  ],
  [
    'paper',
    {},
    cellsOf(withRows(LAST, 'E')),
    'У рядку E у вас PE = 999, Bk не вказано, а має бути PE = 6, Bk = D. На кроці 4 перевіряють вершину D: P′E = 5 + 1 = 6.',
  ],
])('%s %j, answered %j, is explained', (name, options, answer, explanation) => {
  expect(said(mistakeOf(posed(name, options), answer).explanation)).toBe(explanation);
});

test('a wrong row names only its wrong cells, with its own sum', () => {
  expect(['D 6 B', 'D 5 C', 'E 9 B'].map((row) => said(rowMistake(row).explanation))).toEqual([
    'У рядку D хибно: PD = 6. Через вершину B маємо P′D = 2 + 3 = 5 < 999, тож має бути PD = 5, Bk = B.',
    'У рядку D хибно: Bk = C. Через вершину B маємо P′D = 2 + 3 = 5 < 999, тож має бути PD = 5, Bk = B.',
    'У рядку E хибно: PE = 9, Bk = B. Із вершини B не веде ребро до вершини E, тож її рядок не змінюється: PE = 999, Bk не вказано.',
  ]);
  expect(['D 6 B', 'E 9 B'].map((row) => rowMistake(row).marks)).toEqual([
    { current: 'B', targets: ['D'], faulty: ['D'] },
    { current: 'B', targets: [], faulty: ['E'] },
  ]);
  const nudges = ['D 5 C', 'D 5'].map((row) => said(rowMistake(row).nudges['wrong-predecessor']));
  expect(nudges.map((text) => text.split('.')[0])).toEqual(['У вас Bk = C', 'Клітинка Bk порожня']);
});

test('a forgotten star points at its own cell', () => {
  const turn = posed('table', { step: 2, star: true });
  const { fields, marks } = mistakeOf(turn, { ...turn.solution, mB: '' });
  expect([fields, marks]).toEqual([['mB'], { faulty: ['B'] }]);
});

test('going back to the true value of a row that was spoilt earlier is no new mistake', () => {
  const turn = posed('table', { step: 2 }, own(withRows(BEFORE_2, 'C 1 A'), 'B', BEFORE_2));
  const back = cellsOf(AFTER_2);
  expect([turn.judge(back).mistakes, turn.recovers(back)]).toEqual([[], true]);
  expect(turn.recovers(turn.solution)).toBe(false);
  const { mistakes } = turn.judge(cellsOf(withRows(AFTER_2, 'D 6 B')));
  expect(mistakes.map(({ row }) => row)).toEqual(['D']);
});

test('a step that can change nothing says why', () => {
  const unreached = posed('table', { step: 2 }, own(BEFORE_2, 'E'));
  const mistake = mistakeOf(unreached, cellsOf(withRows(BEFORE_2, 'D 1 E')));
  expect(said(unreached.worked)).toBe('До вершини E ще немає шляху, тож таблиця не змінюється.');
  expect(said(mistake.explanation)).toContain('тож через неї нічого не знизиш');
  const deadEnd = posed('table', { step: 2 }, runOf('A-B 1, A-C 2'));
  expect(said(deadEnd.worked)).toContain('не має неперевірених сусідів');
  const mixed = posed('table', { step: 2 }, runOf('A-B 1, A-C 2, B-C 5, B-D 1'));
  expect(said(mixed.worked)).toContain('У змінених рядках Bk = B.');
});

test('a wrong choice is told against every lighter vertex, and by the rule that gives it', () => {
  const tied = posed('choose', { step: 2 }, runOf('A-B 2, A-C 2, A-D 5'));
  const { explanation, nudges } = mistakeOf(tied, { vertex: 'D' });
  expect(said(explanation)).toContain('неперевірені вершини B та C мають меншу вагу — 2.');
  expect(said(nudges['not-lightest'])).toContain('Її вага — 5.');
  // D is nearest to B, which was checked last, but C is lighter.
  const run = runOf('A-B 1, A-C 2, B-D 2, C-E 9');
  expect(mistakeOf(posed('choose', { step: 3 }, run), { vertex: 'D' }).kinds).toContain(
    'nearest-neighbour',
  );
  expect([1, 4].map((step) => posed('choose', { step }).solution.vertex)).toEqual(['A', 'D']);
  expect(posed('choose', { step: 1 }).refutes({ vertex: 'B' })).toEqual([]);
  const stuck = posed('choose', { step: 2 }, own(tableOf('A* 0, B* 2 A, C* 4 A, D* 5 B, E')));
  expect(said(stuck.worked)).toBe('Найменшу вагу має вершина E.');
});

test('a route’s first message repeats the student’s ends and numbers', () => {
  const turn = posed('route', { to: 'D' });
  expect(said(turn.worked)).toContain('ідемо з кінця: D, B, A. Отже, шлях — A – B – D, а');
  expect(said(mistakeOf(turn, { route: 'A B C', length: '5' }).nudge)).toContain(
    'від вершини A до вершини C.',
  );
  const { nudges } = mistakeOf(turn, { route: 'A B D', length: '7' });
  expect(said(nudges['summed-weights'])).toContain('Ваше число 7');
});

test('paper starts with empty weights, and its solution lists each row but the start’s', () => {
  const { blank, worked } = posed('paper', {});
  expect(blank).toMatchObject({ pA: '0', pB: '', pE: '' });
  expect(said(worked)).toBe('PB = 2 (A); PC = 3 (B); PD = 5 (B); PE = 6 (D). У дужках — Bk.');
});

test('a trip shows the table only where it helps, and names what is closed', () => {
  const trips = [{}, { via: 'C' }, { closed: ['B', 'D'] }, { closed: ['B'] }].map((way) =>
    posed('shortest', { to: 'D', ...way }),
  );
  expect(trips.map(({ table }) => Boolean(table))).toEqual([false, true, true, true]);
  expect(trips.slice(2).map(({ heading, key }) => [heading, key])).toEqual([
    ['Від A до D без ребра B–D', 'A–B–C–D (7)'],
    ['Від A до D без вершини B', 'A–C–D (8)'],
  ]);
  expect(posed('shortest', { to: 'E', closed: ['D'] }).key).toBe('шляху немає');
});

test('after an edit a question moves only as far as it must', () => {
  const { shortest, final } = questions;
  const ends = [{}, { via: 'C' }, { closed: ['C'] }].map(
    (way) => shortest.nearest(RUN, { to: 'B', ...way }).to,
  );
  expect(ends).toEqual(['E', 'B', 'B']);
  expect([2, 9].map((step) => final.nearest(RUN, { step }).step)).toEqual([2, 3]);
  expect(posed('final', { step: 4 }).nothing).toContain('крок 5');
});

test('a second depot serves only the vertices that are strictly nearer to it', () => {
  const line = runOf('A-B 1, B-C 1, C-D 1');
  const turn = posed('depots', { second: 'C' }, line);
  expect([turn.solution, said(turn.worked)]).toEqual([
    { mD: '1' },
    expect.stringContaining('до вершини D (1 < 3).'),
  ]);
  expect(said(posed('depots', { second: 'C' }).worked)).toContain(
    'до вершин B (1 < 2), D (4 < 5), E (5 < 6).',
  );
  expect(posed('depots', { second: 'B' }, runOf('A-B 1, A-C 1')).nothing).toContain(
    'нічого обслуговувати',
  );
});

test('a changed weight is one point, asked of the route by name', () => {
  const { points, prompt } = posed('change', { via: 'A C' });
  expect([points, said(prompt)]).toEqual([
    ['Нова вага'],
    expect.stringContaining('шлях A – C став'),
  ]);
});
