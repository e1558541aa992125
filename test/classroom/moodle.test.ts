import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { endingOf, lightestUnchecked, stepOf, tableAfter, takeStep } from '../../src/algorithm';
import { NEW_ASSIGNMENT, withOwn } from '../../src/classroom/assignment';
import { bankProblem, bankTasks, toMoodleXml } from '../../src/classroom/moodle';
import { walkXml } from '../../src/formats/read/grammars/xml';
import { laidOut } from '../../src/networks/picture/layout';
import { reliefOf } from '../../src/networks/setup';
import { wrongRows } from '../../src/practice/variants/planted';
import { SIZES } from '../../src/practice/taskId';
import { MISTAKES } from '../../src/practice/mistakes';
import { plainText } from '../../src/text/rich';
import { bestOf, mean, STRATEGIES } from '../practice/blind';

const ownOf = (text) => ({
  ...withOwn(laidOut(readGraph(text).graph), null),
  title: 'А/Б ]]> <i>',
});
const ASSIGNMENTS = [
  ...SIZES.map((size) => ({ ...NEW_ASSIGNMENT, size, students: 12 })),
  ownOf(
    'Звідки;Куди;Вага;Рух\n{1:SA:=x};]]>;999;\n]]>;Львів;0;\nЛьвів;Суми;600;так\n{1:SA:=x};Суми;1599;\nОдеса;Суми;1;так',
  ),
];

/** Grades an answer as Moodle does: by the first option that matches it. */
function gapOf(cell) {
  const [, marks, type, body] = /^\{(\d+):(NM|SA|MC):(.*)\}$/.exec(cell);
  const options = body.split('~').map((option) => {
    const [, mark, answer, feedback = ''] = /^(=|%0%|)([^#]*)(?:#(.*))?$/.exec(option);
    return {
      right: mark === '=',
      answer: type === 'NM' ? answer.replace(/:0$/, '') : answer,
      feedback,
    };
  });
  expect(options.length).toBeGreaterThan(1);
  return Object.assign(
    (given) => options.find(({ answer }) => answer === given || answer === '*'),
    { options, marks: Number(marks) },
  );
}

/** For each question its task, and the gaps of its last table by vertex. */
function questionsOf(assignment, kind) {
  const texts = [];
  walkXml(toMoodleXml(assignment, kind), {
    close: ({ name, parent, text }) =>
      name === 'text' && parent.name === 'questiontext' && texts.push(text),
  });
  expect(texts.length).toBeGreaterThan(1);
  return bankTasks(assignment).map((task, at) => {
    const $ = load(texts[at]);
    const rows = $('table')
      .last()
      .find('tr')
      .toArray()
      .map((row) =>
        $(row)
          .find('td')
          .toArray()
          .map((cell) => $(cell).text()),
      );
    const gaps = new Map(
      rows
        .filter((cells) => cells[2]?.startsWith('{'))
        .map(([vertex, , ...cells]) => [vertex, cells.map(gapOf)]),
    );
    expect(texts[at].match(/\{/g)).toHaveLength(2 * gaps.size);
    const grade = ({ vertex, weight, predecessor }) => {
      const [weightGap, vertexGap] = gaps.get(vertex);
      return [weightGap(`${weight ?? task.noWeight}`), vertexGap(predecessor ?? '—')];
    };
    return { task, relief: reliefOf(task.setup), gaps, grade, text: $.text() };
  });
}

function endsOf(graph, table) {
  if (endingOf(graph, table)) return [table];
  return lightestUnchecked(table).flatMap((vertex) =>
    endsOf(graph, takeStep(graph, table, vertex).table),
  );
}

/** The wrong rows that one step invites. */
function habitsOf(relief, number) {
  const [step, before] = [stepOf(relief, number), tableAfter(relief, number - 1)];
  return step.comparisons.flatMap((comparison) =>
    wrongRows(
      step,
      comparison,
      before.find(({ vertex }) => vertex === comparison.vertex),
    ),
  );
}

/** A message may be missing, where another slip gives the same value; it is never about another mistake. */
function isNamed({ grade }, { kind, row }) {
  const told = grade(row).flatMap((option) => option?.feedback.match(/«.*»/) ?? []);
  expect(told.filter((name) => name !== `«${plainText(MISTAKES[kind].name)}»`)).toEqual([]);
  return told.length > 0;
}

test.each(ASSIGNMENTS)(
  'the final relief: every order of ties gets full marks, and nothing else does (%#)',
  (assignment) => {
    const named = [];
    for (const question of questionsOf(assignment, 'final')) {
      const { relief, gaps, grade } = question;
      const rows = endsOf(relief.graph, tableAfter(relief, 0))
        .flat()
        .filter(({ vertex }) => vertex !== relief.source);
      expect(rows.flatMap(grade).filter(({ right }) => !right)).toEqual([]);
      for (const [vertex, [, { options }]] of gaps) {
        const reached = rows
          .filter((row) => row.vertex === vertex)
          .map(({ predecessor }) => predecessor ?? '—');
        expect(new Set(options.filter(({ right }) => right).map(({ answer }) => answer))).toEqual(
          new Set(reached),
        );
      }
      const habits = Array.from({ length: relief.stepCount }, (_, at) =>
        habitsOf(relief, at + 1),
      ).flat();
      named.push(
        ...habits
          .filter(({ row }) => !grade(row)[0].right)
          .map((habit) => isNamed(question, habit)),
      );
    }
    expect(named).toContain(true);
  },
);

test.each(ASSIGNMENTS)(
  'one step: the right table gets full marks, and a mistake no other’s message (%#)',
  (assignment) => {
    const named = [];
    for (const question of questionsOf(assignment, 'step')) {
      const { relief, grade, text } = question;
      const number = Number(/Виконайте крок (\d+)/.exec(text)[1]);
      const open = tableAfter(relief, number).filter(({ checked }) => !checked);
      expect(open.flatMap(grade).filter(({ right }) => !right)).toEqual([]);
      expect(habitsOf(relief, number).length).toBeGreaterThan(0);
      named.push(...habitsOf(relief, number).map((habit) => isNamed(question, habit)));
    }
    expect(named).toContain(true);
  },
);

test('a title stays one category, and fractions are refused', () => {
  expect(toMoodleXml(ASSIGNMENTS[3], 'step')).toContain(
    'маршрути/Один крок, власна мережа: А//Б ]]&#62; &#60;i&#62; (',
  );
  expect(bankProblem(ownOf('A B 2,5'))).toContain('дробові ваги');
});

test('banks that differ have different categories', () => {
  const banks = [
    ...ASSIGNMENTS,
    { ...ownOf('A B 1\nB C 2'), title: ASSIGNMENTS[3].title },
    { ...ASSIGNMENTS[0], mode: 'paper' },
  ];
  const paths = ['final', 'step'].flatMap((kind) =>
    banks.map(
      (bank) => /<category><text>(.*)<\/text>/.exec(toMoodleXml({ ...bank, students: 1 }, kind))[1],
    ),
  );
  expect(new Set(paths).size).toBe(paths.length);
});

/** The share of the marks for a way of filling in each row's weight and B_k. */
function shareOf({ gaps, text, relief }, { pick, value, name }) {
  const step = Number(/Виконайте крок (\d+)/.exec(text)?.[1] ?? 1);
  const given = tableAfter(relief, step - 1);
  const marks = [...gaps].flatMap(([vertex, [weight, predecessor]]) => {
    const row = given.find((each) => each.vertex === vertex);
    const options = predecessor.options.map(({ answer }) => answer);
    const chosen = name === 'first, copy' ? (row.predecessor ?? '—') : pick(options, given);
    return [
      [weight.marks, weight(value(`${row.weight ?? 999}`)).right],
      [predecessor.marks, predecessor(chosen).right],
    ];
  });
  const total = (some) => some.reduce((sum, [each]) => sum + each, 0);
  return total(marks.filter(([, right]) => right)) / total(marks);
}

test.each(['step', 'final'])(
  '"%s": copying earns a quarter at most, and no blind strategy over the limit',
  (kind) => {
    const best = SIZES.map((size) => {
      const questions = ['А', 'Б'].flatMap((title) =>
        questionsOf({ ...NEW_ASSIGNMENT, title, size, students: 100 }, kind),
      );
      expect(questions).toHaveLength(200);
      expect(
        Math.max(...questions.map((each) => shareOf(each, STRATEGIES[0]))),
      ).toBeLessThanOrEqual(0.25);
      const [name, share] = bestOf((strategy) =>
        mean(questions.map((each) => shareOf(each, strategy))),
      );
      expect(share).toBeLessThanOrEqual(35);
      return `${size} vertices: ${share}% (${name})`;
    });
    expect(best).toMatchSnapshot();
  },
);
