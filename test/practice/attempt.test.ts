import { expect, test } from 'vitest';
import { stepBack, submit, takeHint } from '../../src/practice/attempts/moves';
import { guidanceOf } from '../../src/practice/attempts/guidance';
import { FRESH_ATTEMPT } from '../../src/practice/attempts/attempt';
import { mistakesOf, storyOf } from '../../src/practice/attempts/story';
import { solutionOf } from '../../src/practice/asking/replay';
import { makeTask } from '../../src/practice/tasks';
import { keyOf, plainText, play } from './sample';

const routes = makeTask({ kind: 'routes', size: 5, variant: 1 });
const right = keyOf(routes);
const reversed = { ...right[0], route: right[0].route.split(' – ').reverse().join() };
const relief = makeTask({ kind: 'relief', size: 5, variant: 1 });
const toStep2 = keyOf(relief).slice(0, 3);
const step2 = keyOf(relief)[3];

function said(moves, activeField?) {
  const { stage, text, link } = guidanceOf(
    storyOf(relief, play(relief, 'training', [...toStep2, ...moves])).next,
    activeField,
  );
  return { stage, text: plainText(text), to: link?.to };
}

test('training stays on a wrong answer, and counts it once however often it is checked', () => {
  const attempt = play(routes, 'training', [reversed, reversed]);
  expect([attempt.answers, mistakesOf(storyOf(routes, attempt)).length]).toEqual([[], 1]);
});

test('a self-test tells nothing until the end, and an answer can be reopened', () => {
  const told = (answers) => mistakesOf(storyOf(routes, play(routes, 'test', answers))).length;
  expect([told([reversed]), told([reversed, ...right.slice(1)])]).toEqual([0, 1]);
  expect(stepBack(routes, play(routes, 'test', [reversed]))).toMatchObject({
    answers: [],
    draft: reversed,
  });
});

test('going back in a self-test loses none of the later answers', () => {
  let attempt = stepBack(
    routes,
    stepBack(routes, { ...play(routes, 'test', right.slice(0, 2)), draft: right[2] }),
  );
  for (const answer of right) {
    expect(attempt.draft).toEqual(answer);
    ({ attempt } = submit(routes, 'test', attempt, answer));
  }
  expect(attempt).toMatchObject({ answers: right, draft: null, ahead: [] });
});

test.each(['training', 'test'])('%s asks again for an equally short route', (mode) => {
  const tied = makeTask({ kind: 'routes', size: 8, variant: 1 });
  expect(submit(tied, mode, FRESH_ATTEMPT, { route: '2 4 6 8', length: '9' })).toEqual({
    problems: { route: expect.stringContaining('теж найкоротший') },
  });
});

test('mistakes in one place get a question, then the rule and its block, then the worked step', () => {
  const wrongOne = { ...step2, p2: '5' };
  expect(said([wrongOne])).toEqual({
    stage: 1,
    text: 'Рядок 2. Ви записали 5 — лише вагу ребра. А скільки пошта вже проїхала до вершини 4?',
  });
  expect(said([wrongOne, wrongOne])).toEqual({
    stage: 2,
    text: 'Рядок 2. До ваги ребра треба додати вагу перевірної вершини.',
    to: '/lessons/relief#block-3',
  });
  expect(said([wrongOne, wrongOne, { ...step2, p2: '8' }])).toMatchObject({
    stage: 3,
    text: expect.stringContaining('Рядок 2: 2 + 5 = 7 < 999, пишемо 7.'),
  });
});

test('a second wrong row starts from the question, and the message follows the hand', () => {
  const both = { ...step2, p2: '5', p5: '7', b5: '1' };
  expect(said([both], 'p5').text).toMatch(/^Рядок 5\. Ви залишили вагу 7/);
  expect(said([both, both, { ...both, p2: '7' }])).toMatchObject({
    stage: 1,
    text: expect.stringMatching(/^Рядок 5/),
  });
});

test('a request for help goes one stage past what has been said', () => {
  const wrongOne = { ...step2, p2: '5' };
  expect([1, 2, 3, 4].map((times) => said(Array(times).fill('hint')).stage)).toEqual([1, 2, 3, 3]);
  expect(said([wrongOne, 'hint'])).toEqual(said([wrongOne, wrongOne]));
  expect(said(['hint', 'hint', wrongOne]).stage).toBe(1);
  expect(said(['hint', 'hint', wrongOne, 'hint']).text).toBe(
    plainText(solutionOf(relief)[3].worked),
  );
  expect(takeHint(routes, play(routes, 'training', right)).log).toEqual([]);
});

test('the vertex being checked gets its star after its neighbours, as in Fig. 2.5', () => {
  const [, filling, choosing] = solutionOf(makeTask({ kind: 'relief', size: 5, variant: 1 }));
  const starred = ({ table }) => table.filter(({ checked }) => checked).map(({ vertex }) => vertex);
  expect([starred(filling), starred(choosing)]).toEqual([[], [filling.marks.current]]);
});

const backTwice = (answers) => stepBack(relief, stepBack(relief, play(relief, 'test', answers)));

test('a self-test keeps a step’s table for its own vertex, and not for another', () => {
  const [choice, table] = keyOf(relief);
  const draftAfter = (vertex) =>
    submit(relief, 'test', backTwice([choice, table]), { vertex }).attempt.draft;
  expect([draftAfter(choice.vertex), draftAfter('5')]).toEqual([table, null]);
});

test('a row that is mended on the way back is mended in the later tables too', () => {
  const [choice, table, next, later] = keyOf(relief);
  const back = stepBack(
    relief,
    backTwice([choice, { ...table, p3: '9' }, next, { ...later, p3: '9' }]),
  );
  const { draft } = [table, next].reduce(
    (attempt, answer) => submit(relief, 'test', attempt, answer).attempt,
    back,
  );
  expect(draft).toEqual(later);
});
