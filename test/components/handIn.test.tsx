import { act, screen, waitFor } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { ADDRESSES, NEW_ASSIGNMENT, withKinds } from '../../src/classroom/assignment';
import { gradeWork } from '../../src/classroom/grade';
import { tasksFor } from '../../src/classroom/tasks';
import { solutionOf } from '../../src/practice/asking/replay';
import { classTable, enter, handIn, paste } from './classroom';
import {
  button,
  cellsOf,
  chooseFile,
  field,
  fill,
  link,
  open,
  openTab,
  press,
  radio,
  region,
  reload,
  savedText,
  shows,
  STORAGE_FAULTS,
  tab,
  textOf,
  textsOf,
  wakeTabs,
} from './site';
import { solve } from './student';

const SET = withKinds({ ...NEW_ASSIGNMENT, title: 'ПЗ-21', size: 5, mode: 'training' }, ['relief']);
const TURNS = solutionOf(tasksFor(SET, 1)[0].task);

const sent = (scope?) => gradeWork(SET, handIn(scope).split('#')[1]);
const tableShows = (words) => waitFor(() => expect(textOf(classTable())).toContain(words));

async function begin() {
  const page = await open(ADDRESSES.student(SET));
  await enter('Олена', '1');
  await press(link('Почати'));
  return page;
}

test('on a shared computer each student keeps their own work, and may hand it in unfinished', async () => {
  await begin();
  await solve(TURNS.slice(0, 2));
  await open(ADDRESSES.student(SET));
  await press(button('Це не я: почати свою роботу'));
  expect(field('Прізвище та ім’я').value).toBe('');
  await enter('Богдан', '1');
  expect(textOf(region('Завдання'))).toContain('не розпочато');
  await press(button('Змінити ім’я або номер'));
  await fill(field('Номер у списку групи'), '2');
  expect(textOf()).toContain('Під № 2 будуть інші завдання');
  await press(button('Скасувати'));

  await press(button('Це не я'));
  await press(button(/Це я: Олена/));
  await press(button('Здати незавершену роботу'));
  expect(textOf(screen.getByRole('alert'))).toContain('Не завершено завдання 1');
  expect(sent()).toMatchObject({ name: 'Олена', earned: 1, finished: false });
});

test('a task’s address from the history asks whose work it is, and the task shows the name', async () => {
  await begin();
  await solve(TURNS.slice(0, 2));
  await open(location.href);
  await press(button('Це не я: почати свою роботу'));
  await enter('Богдан', '1');
  expect(textsOf('heading')).toEqual(
    expect.arrayContaining([expect.stringMatching(/^№ 1\. Богдан/), 'Крок 1 із 4']),
  );
});

test('answers come back with their number, though the name has changed meanwhile', async () => {
  await begin();
  await solve(TURNS.slice(0, 2));
  await press(link('До списку завдань'));
  for (const number of ['2', '1']) {
    await press(button('Змінити ім’я або номер'));
    await enter('Олена Коваль', number);
  }
  await press(button(/Це я: Олена ?,/));
  await press(button('Здати незавершену роботу'));
  expect(sent()).toMatchObject({ name: 'Олена Коваль', number: 1, earned: 1 });
});

test('a new name takes over answers only when its bearer says that they are theirs', async () => {
  await begin();
  await solve(TURNS);
  await press(link('Здати роботу'));
  await press(button('Змінити ім’я або номер'));
  await enter('Богдан', '1');
  expect(textsOf('alert')).toEqual([expect.stringContaining('підписано новим ім’ям: Богдан')]);
  await press(button('Це не я: почати свою роботу'));
  expect(textOf(region('Завдання'))).toContain('не розпочато');
  await press(button('Це не я'));
  await press(button(/Це я: Олена/));
  await press(button('Змінити ім’я або номер'));
  await enter('Олена Коваль', '1');
  await press(button(/Це я: Олена/));
  expect(sent()).toMatchObject({ name: 'Олена Коваль', finished: true });
});

test('a return through the site’s menu asks whose work it is', async () => {
  await begin();
  await press(link('До списку завдань'));
  const { router } = await import('./docusaurus/router');
  act(() => router.push('/practice/'));
  await press(link('ПЗ-21'));
  expect(textsOf('heading')).toContain('Чия це робота?');
});

test('progress that is copied as text never lands in the work of another under that number', async () => {
  await begin();
  await solve(TURNS.slice(0, 4));
  await open('/practice');
  const copied = await savedText('Зберегти поступ');
  localStorage.clear();
  await open(ADDRESSES.student(SET));
  await enter('Богдан', '1');
  await press(link('Почати'));
  await solve(TURNS.slice(0, 2));
  for (let times = 0; times < 2; times++) {
    await open('/practice');
    await fill(field('Вміст файлу поступу'), copied);
    await press(button('Додати поступ'));
    await shows('додано до вашого');
  }
  for (const [name, earned] of [
    ['Богдан', 1],
    ['Олена', 2],
  ]) {
    await open(ADDRESSES.student(SET));
    await press(button(new RegExp(`Це я: ${name}`)));
    await press(button('Здати незавершену роботу'));
    expect(sent()).toMatchObject({ name, earned });
  }
});

test.each(Object.keys(STORAGE_FAULTS))(
  'with %s storage, a student is told once and still hands in',
  async (fault) => {
    const warnings = () => textOf().match(/Браузер не дає зберегти дані/g);
    STORAGE_FAULTS[fault]();
    await begin();
    expect(warnings()).toHaveLength(1);
    await solve(TURNS);
    await press(link('Здати роботу'));
    expect(warnings()).toHaveLength(1);
    expect(sent()).toMatchObject({ earned: 4, finished: true });
  },
);

test('two tabs on one assignment lose no answer, even if one has slept', async () => {
  const awake = await begin();
  const asleep = await openTab(location.href);
  await press(button(/Це я: Олена/, asleep));
  await solve(TURNS.slice(0, 4), awake);
  expect(textOf(asleep.getByRole('main'))).toContain('Крок 1 із 4');
  await press(button('Підказка', asleep));
  expect(textOf(asleep.getByRole('main'))).toContain('Крок 3 із 4');
  await solve(TURNS.slice(4), asleep);
  wakeTabs();
  await press(link('Здати роботу', awake));
  expect(sent(awake)).toMatchObject({ earned: 4, hints: 0, finished: true });
});

test('a chat with two assignments gives two tables, whose marks outlast a reload but not a new grader', async () => {
  await open('/teach?tab=results');
  await chooseFile('chat.txt', readFileSync('test/fixtures/hand-ins/d-two-assignments.txt'));
  await shows('Знайдено робіт: 5.');
  await tableShows('Студент А');
  await press(button('Показати таблицю'));
  await tableShows('Студент Г');

  function tamper(old, next) {
    for (const key of Object.keys(localStorage).filter((each) => each.includes(':grades:'))) {
      localStorage.setItem(key, localStorage.getItem(key).replace(old, next));
    }
    return reload();
  }
  await tamper('Студент Г', 'Із кешу');
  await tableShows('Із кешу');
  await tamper('"grader":"', '"grader":"old');
  await tableShows('Студент Г');
});

test('a letter in base64 is read, and a title used again starts an empty table', async () => {
  await begin();
  await solve(TURNS);
  await press(link('Здати роботу'));
  const body = Buffer.from(`${ADDRESSES.student(SET)} ${sent().code}`).toString('base64');
  await open('/teach?tab=results');
  await paste(`Subject: 1\nContent-Transfer-Encoding: base64\n\n${body}`);
  await waitFor(() => expect(cellsOf(classTable())).toEqual([['1', 'Олена', '4 із 4', '100']]));

  await open('/teach');
  await press(button('Нове завдання'));
  await fill(field('Назва'), SET.title);
  await press(radio('5 вершин'));
  await press(radio('Тренування'));
  expect(button('Відкрити наявне')).toBeTruthy();
  await press(button('Створити завдання'));
  await press(tab('Результати'));
  expect(textsOf('option', screen.getByRole('combobox', { name: 'Завдання' }))).toEqual([
    expect.stringMatching(/ПЗ-21 \(/),
    'ПЗ-21',
  ]);
  expect(classTable()).toBeNull();
});
