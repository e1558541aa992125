import { load } from 'cheerio';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { endingOf, lightestUnchecked, stepOf, tableAfter, takeStep } from '../../src/algorithm';
import { NEW_ASSIGNMENT, withOwn } from '../../src/classroom/assignment';
import { bankProblem, bankTasks, toMoodleXml } from '../../src/classroom/moodle';
import { walkXml } from '../../src/formats/read/grammars/xml';
import { laidOut } from '../../src/networks/layout';
import { reliefOf } from '../../src/networks/setup';
import { rowHabits } from '../../src/practice/variants/habits';
import { SIZES } from '../../src/practice/taskId';
import { MISTAKES } from '../../src/practice/wording/mistakes';
import { plainText } from '../../src/text/rich';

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
  const [, type, body] = /^\{1:(NM|SA|MC):(.*)\}$/.exec(cell);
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
    { options },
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
    rowHabits(
      step,
      comparison,
      before.find(({ vertex }) => vertex === comparison.vertex),
    ),
  );
}

function expectNamed({ grade, task }, { kind, row }) {
  const wrong = grade(row).filter(({ right }) => !right);
  // A numerical gap does not take ∞ at all.
  if (row.weight === null && task.noWeight === '∞') return;
  expect(wrong.map(({ feedback }) => feedback).join()).toContain(plainText(MISTAKES[kind].name));
}

test.each(ASSIGNMENTS)(
  'the final relief: every order of ties gets full marks, and nothing else does (%#)',
  (assignment) => {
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
      for (const habit of habits.filter(({ row }) => !grade(row)[0].right))
        expectNamed(question, habit);
    }
  },
);

test.each(ASSIGNMENTS)(
  'one step: the right table gets full marks, and each named mistake its message (%#)',
  (assignment) => {
    for (const question of questionsOf(assignment, 'step')) {
      const { relief, grade, text } = question;
      const number = Number(/Виконайте крок (\d+)/.exec(text)[1]);
      const open = tableAfter(relief, number).filter(({ checked }) => !checked);
      expect(open.flatMap(grade).filter(({ right }) => !right)).toEqual([]);
      expect(habitsOf(relief, number).length).toBeGreaterThan(0);
      for (const habit of habitsOf(relief, number)) expectNamed(question, habit);
    }
  },
);

test('a title stays one category, and fractions are refused', () => {
  expect(toMoodleXml(ASSIGNMENTS[3], 'step')).toContain(
    'маршрути/Один крок: А//Б ]]&#62; &#60;i&#62;</text>',
  );
  expect(bankProblem(ownOf('A B 2,5'))).toContain('дробові ваги');
});
