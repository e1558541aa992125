import { expect, test } from 'vitest';
import { ADDRESSES, idOf, NEW_ASSIGNMENT } from '../../src/classroom/assignment';
import { checksumOf } from '../../src/classroom/checksum';
import { commonMistakes, gradeWork, missingFrom, toClassCsv } from '../../src/classroom/classTable';
import { assignmentFor, collect } from '../../src/classroom/collect';
import { decodeHandIn, encodeHandIn } from '../../src/classroom/handIn';
import { tasksFor } from '../../src/classroom/tasks';
import { packText } from '../../src/formats/pack';
import { scoreOf } from '../../src/practice/score';
import { MODES } from '../../src/practice/taskId';
import { KINDS } from '../../src/practice/kinds';
import { solutionOf } from '../../src/practice/turns';
import { keyOf, play } from '../practice/sample';

const SET = { ...NEW_ASSIGNMENT, title: 'Тема 3', mode: 'training', students: 4 };

/** A right solution, or one that first leaves the table of step 1 as it was. */
function handIn(number, name, slips = false, assignment = SET) {
  const attempts = tasksFor(assignment, number).map(({ task, mode }) =>
    play(
      task,
      mode,
      slips ? keyOf(task).toSpliced(1, 0, solutionOf(task)[1].blank, 'hint') : keyOf(task),
    ),
  );
  return encodeHandIn(assignment, { name, number }, attempts);
}

function forged(body, number = 1) {
  const head = `work1=${idOf(SET)}.${number}.${packText(JSON.stringify(body))}`;
  return `${head}.${checksumOf(head)}`;
}

test.each(MODES)(
  'in %s mode the teacher’s grading gives the scores that the student saw',
  (mode) => {
    const assignment = { ...SET, kinds: [...KINDS], count: 6, size: 12, mode };
    const tasks = tasksFor(assignment, 2);
    const attempts = tasks.map(({ task, mode: own }) =>
      play(task, own, own === 'test' ? keyOf(task) : ['hint', 'hint', 'hint', ...keyOf(task)]),
    );
    const code = encodeHandIn(assignment, { name: 'Олена Кам’янецька', number: 2 }, attempts);
    expect(gradeWork(assignment, code).tasks.map(({ score }) => score)).toEqual(
      tasks.map(({ task }, at) => scoreOf(task, attempts[at])),
    );
    expect(code.length).toBeLessThan(1200);
  },
);

test('the class table counts students for each mistake, and names those who are missing', () => {
  const works = [handIn(1, 'Аня'), handIn(2, 'Богдан', true), handIn(4, '=1+1', true)].map((code) =>
    gradeWork(SET, code),
  );
  expect(works.map(({ earned, possible }) => [earned, possible])).toEqual([
    [7, 7],
    [6, 7],
    [6, 7],
  ]);
  expect(commonMistakes(works)).toEqual([['missed-improvement', [2, 4]]]);
  expect(missingFrom(works, 4)).toEqual([3]);
  expect(toClassCsv(SET, works).split('\r\n').slice(3, 5)).toEqual([
    '3;роботи немає',
    "4;'=1+1;6;6;7;86;1;пропущене зниження ваги",
  ]);
});

test('a cut-off, repeated or foreign hand-in is named, and spoils no other', () => {
  const [first, second] = [handIn(1, 'Аня'), handIn(2, 'Богдан')];
  const other = { ...SET, title: 'Тема 4' };
  const chat = [
    `Аня: https://example.org/teach#${first}.Дякую!`,
    `https://example.org/teach#${second.slice(0, 60)}`,
    `ось (${second}), і ще раз ${first}`,
    handIn(3, 'Віра', false, other),
    'work2=abc',
  ];
  const { added, problems } = collect([{ text: chat.join('\n') }], SET, [], [other]);
  expect(added).toEqual([first, second]);
  expect(problems).toEqual([
    expect.stringMatching(/^Рядок 2: роботу № 2 обрізано/),
    'Рядок 3: робота № 1 (Аня) вже є в таблиці.',
    'Рядок 4: робота № 3 (Віра) стосується іншого завдання: «Тема 4».',
    expect.stringMatching(/^Рядок 5: .*новішій версії/),
  ]);
});

test('a file is named when it holds no work, or a work of an unknown assignment', () => {
  const files = [
    { file: 'а.txt', text: handIn(1, 'Аня') },
    { file: 'б.zip', text: 'PK' },
    { file: 'в.txt', text: `\n${handIn(2, 'Віра', false, { ...SET, title: 'Інше' })}` },
  ];
  expect(collect(files, SET, [], [SET])).toEqual({
    added: [files[0].text],
    problems: [
      expect.stringMatching(/^Файл «б.zip»: немає жодної роботи/),
      expect.stringMatching(/^Файл «в.txt», рядок 2: робота № 2 \(Віра\).*браузер не знає/),
    ],
  });
});

test('hand-ins go to the assignment that they answer, even if only its link tells of it', () => {
  const other = { ...SET, title: 'Тема 4' };
  const text = handIn(1, 'Аня', false, other);
  expect(assignmentFor([{ text }], [SET, other])).toEqual(other);
  expect(assignmentFor([{ text }, { text: ADDRESSES.student(other) }], [SET])).toEqual(other);
  expect(assignmentFor([{ text }, { text: handIn(2, 'Віра') }], [SET, other])).toEqual(SET);
  expect(assignmentFor([{ text }], [])).toBeNull();
});

test('a hand-in cut or changed anywhere is never half read', () => {
  const code = handIn(1, 'Аня');
  const spoilt = [...code].flatMap((letter, at) => [
    code.slice(0, at),
    `${code.slice(0, at)}${letter === 'a' ? 'b' : 'a'}${code.slice(at + 1)}`,
  ]);
  expect(spoilt.filter((each) => typeof decodeHandIn(each) !== 'string')).toEqual([]);
});

test('answers that fit no turn earn nothing', () => {
  for (const work of [
    [],
    [[]],
    [[[]]],
    [[[3]]],
    [[[{ vertex: 'x' }]]],
    [[[{ constructor: '1' }]]],
  ]) {
    expect(gradeWork(SET, forged(['Аня', work])).earned).toBe(0);
  }
});

test('the limits are stated: on unpacked size, and on the number of hand-ins', () => {
  expect(collect([{ text: forged(['x'.repeat(200_000), []]) }], SET, [], []).problems[0]).toContain(
    'після розпакування — 100 КБ',
  );
  const crowd = Array.from({ length: 1001 }, (_, at) =>
    forged([`Студент ${at}`, []], 1 + (at % 600)),
  );
  const { added, problems } = collect([{ text: crowd.join('\n') }], SET, [], []);
  expect([added.length, problems]).toEqual([
    1000,
    [expect.stringMatching(/^Рядок 1001: .*межа — 1\s000/)],
  ]);
});
