import { expect, test } from 'vitest';
import { commonMistakes, toClassCsv } from '../../src/classroom/classTable';
import { gradeWork } from '../../src/classroom/grade';
import { encodeHandIn } from '../../src/classroom/handIn';
import { classSize, missingFrom, personOf, rosterOf } from '../../src/classroom/roster';
import { seated, seatKey } from '../../src/classroom/seats';
import { tasksFor } from '../../src/classroom/tasks';
import { keyOf, play } from '../practice/sample';
import { handIn, SET } from './sample';

const rosterFrom = (...codes) => rosterOf(codes.map((code) => gradeWork(SET, code)));
const notesOf = (entries) =>
  toClassCsv(SET, entries)
    .split('\r\n')
    .slice(1, entries.length + 1)
    .map((row) => row.split(';').at(-1));

function unfinished(turns) {
  const [{ task, mode }] = tasksFor(SET, 1);
  const attempt = play(task, mode, keyOf(task).slice(0, turns));
  return encodeHandIn(SET, { name: 'Аня', number: 1 }, [attempt]);
}

test('the class table counts students for each mistake, and names those who are missing', () => {
  const works = rosterFrom(handIn(1, 'Аня'), handIn(2, 'Богдан', true), handIn(4, '=1+1', true));
  expect(works.map(({ earned, possible }) => `${earned}/${possible}`)).toEqual([
    '7/7',
    '6/7',
    '6/7',
  ]);
  expect(commonMistakes(works)).toEqual([['missed-improvement', [2, 4]]]);
  expect(missingFrom(works, 4)).toEqual([3]);
  expect(toClassCsv(SET, works).split('\r\n').slice(3, 5)).toEqual([
    '3;роботи немає',
    "4;'=1+1;6;6;7;86;1;пропущене зниження ваги;",
  ]);
});

test('the CSV names its columns, and parts a row’s mistakes and its remarks', () => {
  const marks = { number: 2, name: 'Аня', earnedByTask: [3, 2], earned: 5, possible: 8, hints: 1 };
  const entry = {
    ...marks,
    mistakes: ['missed-improvement', 'reversed-route'],
    remarks: ['а', 'б'],
  };
  expect(toClassCsv({ count: 2, students: 2 }, [entry]).split('\r\n')).toEqual([
    '\ufeff№;Прізвище та ім’я;Завдання 1;Завдання 2;Разом;Із можливих;Відсоток;Підказок;Помилки;Примітки',
    '1;роботи немає',
    '2;Аня;3;2;5;8;63;1;пропущене зниження ваги, шлях записано навпаки;а. б',
    '',
  ]);
});

test('a person is one however initials are spaced, and words that join otherwise are another', () => {
  const people = ['Коваль О.І.', 'о. і.  коваль', 'Коваль ОІ', 'К оваль О І'].map((name) =>
    personOf({ number: 1, name }),
  );
  expect(people.map((person) => people.indexOf(person))).toEqual([0, 0, 2, 3]);
});

test('the commonest mistake comes first', () => {
  const works = [['a'], ['a', 'b'], ['b'], ['b']].map((mistakes, number) => ({ number, mistakes }));
  expect(commonMistakes(works).map(([kind]) => kind)).toEqual(['b', 'a']);
});

test('two people under one number both count, and both are marked', () => {
  const entries = rosterFrom(handIn(1, 'Аня'), handIn(1, 'Богдан'));
  expect(entries.map(({ stands }) => stands)).toEqual([true, true]);
  expect(notesOf(entries)).toEqual(Array(2).fill('цей номер указали різні люди'));
});

test('names that the teacher has merged are one person, whichever way and however often', () => {
  const names = ['Коваль', 'Коваль Аня', 'Коваль Анна', 'Богдан'];
  const standing = (...sameAs) =>
    rosterOf(names.map((name, at) => ({ number: 1, name, finished: true, sameAs: sameAs[at] })))
      .filter(({ stands }) => stands)
      .map(({ name }) => name);
  expect(standing()).toEqual(names);
  expect(standing([], ['коваль', 'Ніхто'])).toEqual(['Коваль', 'Коваль Анна', 'Богдан']);
  expect(standing([names[1]], [names[2]], [names[0]])).toEqual(['Коваль', 'Богдан']);
});

test('one name under two numbers is marked', () => {
  expect(notesOf(rosterFrom(handIn(2, 'Аня'), handIn(1, 'аня')))).toEqual([
    'таке саме ім’я є під № 2',
    'таке саме ім’я є під № 1',
  ]);
});

test('of two tries the first stands, however the name is written', () => {
  const entries = rosterFrom(handIn(1, 'Дар’я Коваль', true), handIn(1, "коваль Дар'я"));
  expect(notesOf(entries)).toEqual([
    'одна з 2 спроб (порядок невідомий), зарахована',
    'одна з 2 спроб (порядок невідомий), не зарахована',
  ]);
});

test.each([
  [[30, 10, 20], 10, true],
  [[30, 10, 10], 10, false],
  [[30, undefined, 20], 30, false],
])(
  'tries that were sent at %j are numbered only if each has a date of its own',
  (dates, standing, isNumbered) => {
    const rows = rosterOf(dates.map((sent) => ({ number: 1, name: 'Аня', finished: true, sent })));
    expect(rows.find(({ stands }) => stands).sent).toBe(standing);
    expect(rows[0].remarks[0].startsWith('спроба 1 із 3')).toBe(isNumbered);
  },
);

test('unfinished work is graded out of the whole, and stands only until a later one comes', () => {
  const [early, later] = [unfinished(2), unfinished(4)];
  expect(rosterFrom(early)).toMatchObject([
    { earned: 1, possible: 7, stands: true, remarks: ['роботу не завершено'] },
  ]);
  expect(rosterFrom(early, later).map(({ stands }) => stands)).toEqual([false, true]);
  expect(rosterFrom(handIn(1, 'Аня'), later).map(({ stands }) => stands)).toEqual([true, false]);
});

test('a number past the end of the list makes the class larger', () => {
  const works = [{ number: 1 }, { number: 6 }];
  expect([classSize(works, 4), missingFrom(works, 4)]).toEqual([6, [2, 3, 4, 5]]);
});

test('students who share a browser keep their own answers, even under one number', () => {
  const ann = { name: 'Аня', number: 3 };
  const both = seated(seated([], ann), { name: 'Богдан', number: 3 });
  expect(both.map(seatKey)).toEqual(['3~1', '3']);
  expect(seated(both, { ...ann, name: 'АНЯ' }).map(seatKey)).toEqual(['3', '3~1']);
});

test('a mended name keeps the answers, and a changed number leaves them to come back to', () => {
  const seats = seated([], { name: 'Аня', number: 3 });
  expect(seated(seats, { name: 'Анна', number: 3 }, seats[0])).toEqual([
    { name: 'Анна', number: 3 },
  ]);
  expect(seated(seats, { name: 'Аня', number: 4 }, seats[0]).map(seatKey)).toEqual(['4', '3']);
});

test('works stand in the order of the list, however they came', () => {
  const entries = rosterFrom(handIn(3, 'Віра'), handIn(1, 'Аня'), handIn(2, 'Богдан'));
  expect(entries.map(({ number }) => number)).toEqual([1, 2, 3]);
});

test('a name is the same with any apostrophe, or with none', () => {
  const people = ['Мар’яна', "Мар'яна", 'Маряна'].map((name) => personOf({ number: 1, name }));
  expect(new Set(people).size).toBe(1);
});
