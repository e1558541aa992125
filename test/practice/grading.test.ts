import { expect, test } from 'vitest';
import { routeTo, verticesOf } from '../../src/algorithm';
import { withWeight } from '../../src/networks/network';
import { reliefOf } from '../../src/networks/setup';
import { replay, solutionOf } from '../../src/practice/asking/replay';
import { repairsOf } from '../../src/practice/solving/rivals';
import { seededRandom } from '../../src/practice/variants/random';
import { often } from '../cases';
import { plainText, tasksOf } from './sample';
import { isDone, rightChoices, startPaper, writeStep, WRONG_CHOICES, WRONG_ROWS } from './student';

const reliefTasks = [...tasksOf('relief', 250), ...tasksOf('unit', 90)];
const mistakesMade = (task, answers) =>
  replay(task, answers).done.flatMap(({ mistakes }) => mistakes);
const told = (mistake) => plainText(mistake.explanation);

test('every valid solution gets full marks, however its ties are broken and its values spelt', () => {
  const random = seededRandom('valid');
  const spell = (p) =>
    random.pick(
      p === 999
        ? ['999', '∞', 'inf', ' INF ']
        : [`${p}`, ` ${p} `, p.toFixed(2), p.toFixed(1).replace('.', ',')],
    );
  for (const task of reliefTasks) {
    const paper = startPaper(task.setup);
    const answers = [];
    while (!isDone(paper))
      answers.push(...writeStep(paper, random.pick(rightChoices(paper)), undefined, spell));
    const { done, next } = replay(task, answers);
    expect([done.length, next, done.flatMap(({ mistakes }) => mistakes)]).toEqual([
      answers.length,
      null,
      [],
    ]);
  }
});

/** Solves the task, making the mistake once, at its first chance from a random step on. */
function solveWithMistake(task, kind, random) {
  const paper = startPaper(task.setup);
  const from = random.below(task.id.size / 2);
  const answers = [];
  let fits = null;
  for (let step = 0; step < task.id.size - 1 && !isDone(paper); step++) {
    let k = random.pick(rightChoices(paper));
    let wrongOne;
    if (!fits && step >= from && kind in WRONG_CHOICES) {
      const wrong = WRONG_CHOICES[kind](paper).find((row) => !rightChoices(paper).includes(row));
      if (wrong)
        [k, fits] = [
          wrong,
          Object.keys(WRONG_CHOICES).filter((other) => WRONG_CHOICES[other](paper).includes(wrong)),
        ];
    } else if (!fits && step >= from) {
      const make = (name, row) => WRONG_ROWS[name](row, k, paper.edge(k, row));
      const row = paper.rows.find((each) => make(kind, each));
      wrongOne = row && { row, entries: make(kind, row) };
      if (wrongOne)
        fits = Object.keys(WRONG_ROWS).filter(
          (other) => JSON.stringify(make(other, row)) === JSON.stringify(wrongOne.entries),
        );
    }
    answers.push(...writeStep(paper, k, wrongOne));
  }
  return { answers, fits };
}

test.each([...Object.keys(WRONG_CHOICES), ...Object.keys(WRONG_ROWS)])(
  '"%s" is caught, named, and counted once',
  (kind) => {
    const random = seededRandom(kind);
    let alone = 0;
    for (const task of reliefTasks) {
      const { answers, fits } = solveWithMistake(task, kind, random);
      if (!fits) continue;
      const mistakes = mistakesMade(task, answers);
      expect(mistakes.map(({ kinds }) => [...kinds].sort())).toEqual([fits.sort()]);
      expect(told(mistakes[0])).not.toMatch(/undefined|null|NaN|Infinity/);
      if (fits.length === 1) alone++;
    }
    expect(alone).toBeGreaterThan(often(20));
  },
);

function firstStep(task) {
  const paper = startPaper(task.setup);
  const [k] = rightChoices(paper);
  const row = paper.rows.find((each) => paper.edge(k, each));
  return { paper, k, row, w: paper.edge(k, row) };
}

test('an answer that fits no mistake names the cell and no kind', () => {
  const { paper, k, row, w } = firstStep(reliefTasks[0]);
  const [mistake] = mistakesMade(
    reliefTasks[0],
    writeStep(paper, k, { row, entries: { p: 77.5, b: k.name } }),
  );
  expect(told(mistake)).toBe(
    `У рядку ${row.name} хибно: P${row.name} = 77,5. Через вершину ${k.name} маємо P′${row.name} = 0 + ${w} = ${w} < 999, тож має бути P${row.name} = ${w}, Bk = ${k.name}.`,
  );
});

test('a mistake in a sum is named: the addition, another edge, or the wrong Bk', () => {
  // Vertex 4 weighs 2. Its edges weigh 2, 5, 3 and 1; the one to vertex 2 weighs 5, beside a 7.
  const [, , , turn] = solutionOf(reliefTasks[0]);
  const kinds = (cells) =>
    turn.judge({ ...turn.solution, ...cells }).mistakes.map((each) => each.kinds);
  expect(turn.solution).toMatchObject({ p2: '7', b2: '4' });
  expect(['8', '6,5', '17'].map((p2) => kinds({ p2 }))).toEqual(Array(3).fill([['addition']]));
  expect(kinds({ p2: '3' })).toEqual([['wrong-edge']]);
  expect(kinds({ p2: '9' })).toEqual([['wrong-edge', 'addition']]);
  expect(kinds({ b2: '5' })).toEqual([['wrong-predecessor']]);
  expect(kinds({ p2: '5', b2: '' })).toEqual([['edge-only']]);
});

test('every wrong choice of a vertex has a name', () => {
  const mistakes = tasksOf('relief', 20)
    .flatMap(solutionOf)
    .filter(({ form }) => form === 'choice')
    .flatMap((turn) => turn.table.flatMap(({ vertex }) => turn.judge({ vertex }).mistakes));
  expect(mistakes.filter(({ kinds }) => kinds.length === 0)).toEqual([]);
  expect(mistakes.flatMap(({ kinds }) => kinds)).toContain('not-lightest');
});

test('putting an earlier mistake right is no second mistake', () => {
  const [task] = reliefTasks;
  const [choice, table, ...rest] = solutionOf(task).map(({ solution }) => solution);
  const heaviest = Object.keys(table)
    .filter((name) => name[0] === 'p' && table[name] !== '999')
    .sort((a, b) => Number(table[b]) - Number(table[a]))[0];
  expect(mistakesMade(task, [choice, { ...table, [heaviest]: '50' }, ...rest])).toHaveLength(1);
});

test('an unreadable cell is a problem to mend, not a mistake', () => {
  const [choice, table] = solutionOf(reliefTasks[0]);
  expect(choice.judge({})).toEqual({ problems: { vertex: 'Спершу виберіть вершину.' } });
  expect(Object.keys(table.judge({ ...table.solution, p1: 'abc', b2: '77' }).problems)).toEqual([
    'p1',
    'b2',
  ]);
});

test('a route may be spelt in any way, and its two named mistakes are told apart', () => {
  for (const task of tasksOf('routes', 70)) {
    const turn = solutionOf(task).at(-1);
    const route = routeTo(reliefOf(task.setup), task.destinations.at(-1));
    const stops = verticesOf(route);
    const kinds = (text, length = route.length) =>
      turn.judge({ route: text, length: `${length}` }).mistakes.map((each) => each.kinds);
    for (const separator of [',', '.', ' ', '-', ' → '])
      expect(kinds(stops.join(separator))).toEqual([]);
    expect(
      kinds(route.stops.map(({ vertex, distance }) => `${vertex} (${distance})`).join(' – ')),
    ).toEqual([]);
    expect(kinds(stops.map((vertex) => `${vertex} (0)`).join(' – '))).toHaveLength(
      stops.length - 1,
    );
    expect(kinds(`${stops.join(' – ')} (0)`, 0)).toEqual([['wrong-length']]);
    expect(kinds(stops.toReversed().join())).toEqual([['reversed-route']]);
    expect(kinds(stops.slice(1).join())).toEqual([['wrong-ends']]);
    expect(
      kinds(
        stops.join(),
        route.stops.reduce((sum, { distance }) => sum + distance, 0),
      ),
    ).toEqual([['summed-weights']]);
  }
});

test('only the places that show the mistake are accepted in a flawed solution', () => {
  for (const task of tasksOf('mistake', 10)) {
    const [turn] = solutionOf(task);
    const places = ['choice', ...task.setup.network.places.map(({ name }) => name)];
    const answers = task.work.flatMap((_, at) =>
      places.map((place) => ({ step: `${at + 1}`, place })),
    );
    const { step, place } = turn.solution;
    const open = turn.steps[step - 1].table.filter(
      ({ checked, weight }) => !checked && weight !== null,
    );
    const least = Math.min(...open.map(({ weight }) => weight));
    const due = open.filter(({ weight }) => weight === least).map(({ vertex }) => vertex);
    const shown = place === 'choice' ? [place, turn.steps[step].vertex, ...due] : [place];
    expect(answers.filter((answer) => turn.judge(answer).mistakes.length === 0)).toEqual(
      places.filter((each) => shown.includes(each)).map((each) => ({ step, place: each })),
    );
  }
});

/** By trying every simple path. */
function isOnlyShortest({ edges }, route) {
  const lengths = new Map();
  const walk = (path, length) => {
    if (path.at(-1) === route.at(-1)) return lengths.set(path.join(), length);
    for (const { from, to, weight } of edges) {
      for (const [a, b] of [
        [from, to],
        [to, from],
      ])
        if (a === path.at(-1) && !path.includes(b)) walk([...path, b], length + weight);
    }
  };
  walk([route[0]], 0);
  return [...lengths].every(
    ([path, length]) => path === route.join() || length > lengths.get(route.join()),
  );
}

test('a changed weight is accepted exactly when it works, and the key lists all that do', () => {
  for (const task of tasksOf('weight', 8)) {
    const { network } = task.setup;
    const [turn] = solutionOf(task);
    const repairs = repairsOf(network, task.route);
    expect(isOnlyShortest(network, task.route)).toBe(false);
    network.edges.forEach((_, index) => {
      for (const weight of [0, 0.25, 1, 2, 3, 4.5, 6, 8, 11, 40]) {
        const works = isOnlyShortest(withWeight(network, index, weight), task.route);
        expect(turn.judge({ edge: `${index}`, weight: `${weight}` }).mistakes.length === 0).toBe(
          works,
        );
        expect(
          repairs.some(
            (each) =>
              each.index === index &&
              (each.side === 'below' ? weight < each.bound : weight > each.bound),
          ),
        ).toBe(works);
      }
    });
  }
});

test('of all whole weights only the boundary is accepted, and the worked step gives the tie', () => {
  for (const task of [2, 3].flatMap((version) => tasksOf('weight', 8, version))) {
    const { network } = task.setup;
    for (const [at, turn] of solutionOf(task).entries()) {
      const { index, route = task.route } = task.repairs[at];
      const weights = Array.from(
        { length: Number(turn.solution.weight) + 30 },
        (_, weight) => weight,
      );
      const winning = weights.filter((weight) =>
        isOnlyShortest(withWeight(network, index, weight), route),
      );
      const boundary = plainText(turn.prompt).includes('найбільшої') ? winning.at(-1) : winning[0];
      expect(
        weights.filter((weight) => turn.judge({ weight: `${weight}` }).mistakes.length === 0),
      ).toEqual([boundary]);
      const [own, rival, tie] = /протяжність ([\d,]+), .* — ([\d,]+)\. .* за ваги ([\d,]+),/
        .exec(plainText(turn.worked))
        .slice(1)
        .map((text) => Number(text.replace(',', '.')));
      expect(own - rival).toBe(Math.abs(tie - network.edges[index].weight));
      expect(turn.judge({ weight: '2,5' })).toEqual({
        problems: { weight: 'Тут потрібне ціле число.' },
      });
    }
  }
});
