import { load } from 'cheerio';
import { greatest, range, sum } from 'd3';
import { expect, test } from 'vitest';
import { readGraph } from '../../src';
import { endingOf, lightestUnchecked, stepOf, tableAfter, takeStep } from '../../src/algorithm';
import { NEW_ASSIGNMENT, withOwn } from '../../src/classroom/assignment';
import { bankProblem, QUESTION_KINDS, toMoodleXml } from '../../src/classroom/moodle';
import { walkXml } from '../../src/formats/read/grammars/xml';
import { laidOut } from '../../src/networks/picture/layout';
import { reliefOf } from '../../src/networks/setup';
import { wrongRows } from '../../src/practice/variants/planted';
import { SIZES } from '../../src/practice/tasks/id';
import { MISTAKES } from '../../src/practice/mistakes';
import { plainText } from '../../src/text/rich';
import { arithmetic } from '../practice/formulas';
import { isDone, rightChoices, startPaper, WRONG_ROWS } from '../practice/student';

const ownOf = (text) => ({
  ...withOwn(laidOut(readGraph(text).graph), null),
  title: 'А/Б ]]> <i>',
});
const ASSIGNMENTS = [
  ...SIZES.map((size) => ({ ...NEW_ASSIGNMENT, size, students: 12 })),
  ownOf(
    'Звідки;Куди;Вага;Рух\n{1:SA:=x};]]>;999;\n]]>;Львів;0;\nЛьвів;Суми;600;так\n{1:SA:=x};Суми;1599;\nОдеса;Суми;1;так',
  ),
  ownOf('A B 100\nA C 900\nA D 300\nB C 200\nB D 700\nC E 800\nE F 50\nD C 650\nG -> A 1'),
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
    { options, type, marks: Number(marks) },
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
  return QUESTION_KINDS[kind].tasksOf(assignment).map((task, at) => {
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
    // A gap's type shows, and must not tell which rows get a weight.
    expect(new Set([...gaps.values()].map(([{ type }]) => type)).size).toBe(1);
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
function mistakesOf(relief, number) {
  const [step, before] = [stepOf(relief, number), tableAfter(relief, number - 1)];
  return step.comparisons.flatMap((comparison) =>
    wrongRows(
      step,
      comparison,
      before.find(({ vertex }) => vertex === comparison.vertex),
    ),
  );
}

/** A message may be missing, where another mistake gives the same value; it is never about another mistake. */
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
      const mistakes = Array.from({ length: relief.stepCount }, (_, at) =>
        mistakesOf(relief, at + 1),
      ).flat();
      named.push(
        ...mistakes
          .filter(({ row }) => !grade(row)[0].right)
          .map((mistake) => isNamed(question, mistake)),
      );
    }
    expect(named).toContain(true);
  },
);

test.each(ASSIGNMENTS.filter((each) => !bankProblem(each, 'step')))(
  'one step: the right table gets full marks, and a mistake no other’s message (%#)',
  (assignment) => {
    const named = [];
    for (const question of questionsOf(assignment, 'step')) {
      const { relief, grade, text } = question;
      const number = Number(/Виконайте крок (\d+)/.exec(text)[1]);
      const open = tableAfter(relief, number).filter(({ checked }) => !checked);
      expect(open.flatMap(grade).filter(({ right }) => !right)).toEqual([]);
      expect(mistakesOf(relief, number).length).toBeGreaterThan(0);
      named.push(...mistakesOf(relief, number).map((mistake) => isNamed(question, mistake)));
    }
    expect(named).toContain(true);
  },
);

test('a title stays one category, and fractions are refused', () => {
  expect(toMoodleXml(ASSIGNMENTS[3], 'final')).toContain(
    'маршрути/Готовий рельєф, власна мережа: А//Б ]]&#62; &#60;i&#62; (',
  );
  expect(bankProblem(ownOf('A B 2,5'), 'final')).toContain('дробові ваги');
});

test('a network with no step to ask gives no bank of steps', () => {
  const chain = ownOf('A B 1\nB C 2');
  expect(bankProblem(chain, 'step')).toContain('немає кроку');
  expect([bankProblem(chain, 'final'), bankProblem(ASSIGNMENTS[4], 'step')]).toEqual([null, null]);
});

test('banks that differ have different categories', () => {
  const banks = [
    ...ASSIGNMENTS.map((each) => ({ ...each, students: 1 })),
    { ...ASSIGNMENTS[0], students: 2 },
    { ...ASSIGNMENTS[0], students: 1, mode: 'paper' },
  ];
  const paths = ['final', 'step'].flatMap((kind) =>
    banks
      .filter((bank) => !bankProblem(bank, kind))
      .map((bank) => /<category><text>(.*)<\/text>/.exec(toMoodleXml(bank, kind))[1]),
  );
  expect(new Set(paths).size).toBe(paths.length);
});

const banks = new Map();

function bankOf(kind, size) {
  const key = `${kind} ${size}`;
  if (!banks.has(key)) banks.set(key, questionsOf({ ...NEW_ASSIGNMENT, size, students: 60 }, kind));
  return banks.get(key);
}

const marksIn = ({ gaps }) => sum([...gaps.values()].flat(), ({ marks }) => marks);

function shareFor(question, rows) {
  const earned = rows
    .filter(({ vertex }) => question.gaps.has(vertex))
    .flatMap((row) =>
      question.grade(row).map(({ right }, at) => right * question.gaps.get(row.vertex)[at].marks),
    );
  return sum(earned) / marksIn(question);
}

/** The table that a question gives, and its step. The final relief starts from the first table. */
function givenIn({ text, relief }) {
  const number = Number(/Виконайте крок (\d+)/.exec(text)?.[1] ?? 1);
  return { table: tableAfter(relief, number - 1), step: stepOf(relief, number) };
}

const HALF_SKILLS = {
  'never replacing a weight': ({ previous }) => previous === null,
  'always overwriting': () => true,
};

test.each(Object.entries(HALF_SKILLS))('%s earns at most 70 per cent of any step', (_, writes) => {
  const questions = [
    ...SIZES.flatMap((size) => bankOf('step', size)),
    ...questionsOf(ASSIGNMENTS[4], 'step'),
  ];
  const shares = questions.map((question) => {
    const { table, step } = givenIn(question);
    const rows = table.map((row) => {
      const comparison = step.comparisons.find(({ vertex }) => vertex === row.vertex);
      if (!comparison || !writes(comparison)) return row;
      return { ...row, weight: comparison.offered, predecessor: step.vertex };
    });
    return shareFor(question, rows);
  });
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.7);
});

test('copying the table earns at most 35 per cent of any step', () => {
  const questions = SIZES.flatMap((size) => bankOf('step', size));
  const shares = questions.map((question) => shareFor(question, givenIn(question).table));
  expect(Math.max(...shares)).toBeLessThanOrEqual(0.35);
});

/** Formulas for each column, over the numbers of the given table. */
const COLUMNS = [
  arithmetic(['weight', 'checkedWeight', 'lightest', 'heaviest'], 12),
  [
    ...['predecessor', 'checked', 'source'].map((key) => [key, (seen) => seen[key]]),
    ...range(-3, 3).map((at) => [`option ${at}`, ({ options }) => options.at(at).answer]),
  ],
];

/** Each gap with what a student sees beside it, and its share of the question. */
function gapsIn(question) {
  const { table, step } = givenIn(question);
  const weights = table.flatMap(({ weight, checked }) => (checked ? [] : (weight ?? [])));
  return [...question.gaps].flatMap(([vertex, gaps]) => {
    const { weight, predecessor } = table.find((row) => row.vertex === vertex);
    const seen = {
      weight: weight ?? 999,
      checkedWeight: step.weight,
      lightest: Math.min(...weights),
      heaviest: Math.max(...weights),
      predecessor: predecessor ?? '—',
      checked: step.vertex,
      source: question.relief.source,
      options: gaps[1].options,
    };
    const rank = ['heaviest', 'lightest'].find((key) => seen[key] === weight) ?? 'middle';
    const sort = weight === null ? 'empty' : rank;
    return gaps.map((gap, column) => ({
      gap,
      column,
      sort,
      seen,
      share: gap.marks / marksIn(question),
    }));
  });
}

test.each(['step', 'final'].flatMap((kind) => SIZES.map((size) => [kind, size])))(
  'no formulas earn over 35 per cent of "%s" with %i vertices',
  (kind, size) => {
    const questions = bankOf(kind, size);
    const gaps = questions.flatMap(gapsIn);
    // Gaps are graded alone, so each sort of row gets its own best formula in each column.
    const best = COLUMNS.flatMap((formulas, column) =>
      ['empty', 'heaviest', 'lightest', 'middle'].map((sort) => {
        const some = gaps.filter((each) => each.column === column && each.sort === sort);
        const results = formulas.map(([name, of]) => ({
          name,
          share: sum(some, ({ gap, seen, share }) => (gap(`${of(seen)}`)?.right ? share : 0)),
        }));
        return greatest(results, ({ share }) => share);
      }),
    );
    const share = sum(best, (each) => each.share) / questions.length;
    expect(share, best.map(({ name }) => name).join('; ')).toBeLessThanOrEqual(0.35);
  },
);

/** The last table of a student who makes this mistake wherever a row has a weight to compare. */
function rowsRepeating(kind, setup) {
  const paper = startPaper(setup);
  while (!isDone(paper)) {
    const [k] = rightChoices(paper).toSorted((a, b) => a.name - b.name);
    for (const row of paper.rows.filter((each) => each !== k && !each.star)) {
      const edge = paper.edge(k, row);
      const writesFirst = kind === 'missed-improvement' && row.p === 999;
      const right = k.p + edge < row.p && { p: k.p + edge, b: k.name };
      Object.assign(row, (!writesFirst && WRONG_ROWS[kind](row, k, edge)) || right);
    }
    k.star = true;
  }
  return paper.rows.map(({ name, p, b }) => ({ vertex: name, weight: p, predecessor: b }));
}

test.each(['edge-only', 'missed-improvement', 'worse-weight'])(
  'a whole run with "%s" at every step gets no other mistake’s message',
  (kind) => {
    const named = SIZES.flatMap((size) => bankOf('final', size)).flatMap((question) =>
      rowsRepeating(kind, question.task.setup)
        .filter(({ vertex }) => question.gaps.has(vertex))
        .map((row) => isNamed(question, { kind, row })),
    );
    expect(named).toContain(true);
  },
);
