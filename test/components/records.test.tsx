// What a teacher's browser keeps.
import { screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { ADDRESSES, decodeAssignment, idOf } from '../../src/classroom/assignment';
import { tasksFor } from '../../src/classroom/tasks';
import { handIn, SET } from '../classroom/sample';
import { classTable, inbox, paste } from './classroom';
import {
  button,
  cellsOf,
  chooseFile,
  field,
  fill,
  open,
  press,
  radio,
  region,
  reload,
  restore,
  savedText,
  shows,
  STORAGE_FAULTS,
  tab,
  textOf,
  textsOf,
  user,
} from './site';

const WORKS = [handIn(1, 'Аня'), handIn(2, 'Коваль', true), handIn(2, 'Коваль Богдан')];
const CHAT = [ADDRESSES.student(SET), ...WORKS].join('\n');
const KEY = `radial-routes:1:works:${idOf(SET)}`;

const linked = () =>
  decodeAssignment(field('Посилання для студентів').value.split('set=')[1]).assignment;
const namesAre = (...names) =>
  waitFor(() => expect([...classTable().querySelectorAll('bdi')].map(textOf)).toEqual(names));

async function collectChat() {
  await open('/teach?tab=results');
  await paste(CHAT);
  await namesAre('Аня', 'Коваль', 'Коваль Богдан');
}

test('after a restart the keys are those of the link, whatever is chosen for Moodle', async () => {
  await open('/teach');
  await fill(field('Назва'), 'ПЗ-21');
  await fill(field('Студентів у списку'), '2');
  await press(button('Створити завдання'));
  const sent = linked();
  await open('/teach');
  await press(tab('Moodle'));
  await press(radio('12 вершин'));
  await fill(field('Студентів у списку'), '9');
  await press(tab('Друк'));
  const heads = [1, 2].map((number) =>
    expect.stringMatching(
      new RegExp(
        `^ПЗ-21 .*№ ${number}\\..*варіант ${tasksFor(sent, number)[0].task.id.variant}\\D`,
      ),
    ),
  );
  await waitFor(() => expect(textsOf('article')).toEqual(heads));
  await press(tab('Завдання'));
  expect(linked()).toEqual(sent);
});

test.each(['700', '', '3,5'])('«%s» students create no assignment', async (typed) => {
  await open('/teach');
  await user.clear(field('Студентів у списку'));
  if (typed) await user.keyboard(typed);
  await press(button('Створити завдання'));
  expect(textsOf('alert')).toEqual(['Введіть ціле число від 1 до 600.']);
  expect(document.activeElement).toBe(field('Студентів у списку'));
  expect(Object.keys(localStorage)).toEqual([]);
});

test('the class changes its size by its own button, and an older link does not change it back', async () => {
  await collectChat();
  await press(tab('Завдання'));
  await fill(field('Студентів у списку'), '3');
  expect(linked()).toEqual(SET);
  await press(button('Змінити'));
  await open(ADDRESSES.student(SET).replace('practice', 'teach'));
  expect(linked()).toEqual({ ...SET, students: 3 });
  await press(tab('Результати'));
  await paste(CHAT);
  await shows(/уже були в таблиці: 3.*є роботи: 2 із 3/);
});

test('a pasted link chooses its assignment, and the list leads back to the other', async () => {
  await collectChat();
  await paste(ADDRESSES.student({ ...SET, title: 'Тема 4' }));
  await waitFor(() => expect(classTable()).toBeNull());
  const list = screen.getByRole('combobox', { name: 'Завдання' });
  expect(textOf(list.selectedOptions[0])).toBe('Тема 4');
  await user.selectOptions(list, 'Тема 3');
  await namesAre('Аня', 'Коваль', 'Коваль Богдан');
});

test('a copy brings back the works, with what was merged and what was removed', async () => {
  await collectChat();
  await press(button('Коваль Богдан'));
  await press(button('Це та сама людина, що й Коваль'));
  await press(button('Аня'));
  await press(button('Вилучити роботу з таблиці'));
  const table = cellsOf(classTable());
  expect(textOf(region('Таблиця групи'))).toMatch(/Здано робіт: 1 із 4.*Safari/);
  const copy = await savedText('Зберегти копію завдання');

  localStorage.clear();
  await open('/teach?tab=results');
  await chooseFile('копія.json', copy.slice(0, -20));
  await shows('Файл «копія.json»: не прочитано. Файл пошкоджений');
  await chooseFile('копія.json', copy);
  await shows(/Із них ви раніше вилучили: 1.*Додано робіт: 2.*Вилучені роботи: 1/);
  expect(cellsOf(classTable())).toEqual(table);
  await press(button('Коваль'));
  await press(button('Скасувати об’єднання'));
  await shows(/Здано робіт: 2.*є роботи: 1 із 4/);
});

test('version 1’s list opens beside new works, and a damaged one keeps what is whole and says so', async () => {
  await open('/teach?tab=results');
  await paste(`${ADDRESSES.student(SET)} ${WORKS[2]}`);
  const list = JSON.stringify({ version: 1, codes: WORKS.slice(0, 2) });
  restore({ [KEY]: list });
  await reload();
  await namesAre('Аня', 'Коваль', 'Коваль Богдан');
  expect(textsOf('alert')).toEqual([]);

  restore({ [KEY]: list.slice(0, -30) });
  await reload();
  await namesAre('Аня', 'Коваль Богдан');
  expect(textsOf('alert')).toEqual([
    expect.stringContaining('Запис робіт у цьому браузері пошкоджено'),
  ]);
  await press(button('Зрозуміло'));
  await reload();
  await namesAre('Аня', 'Коваль Богдан');
  expect(textsOf('alert')).toEqual([]);
});

test('a damaged assignment is reported, and its link brings back its works', async () => {
  await collectChat();
  restore({ [KEY.replace('works', 'assignment')]: '{"version":1,"code":"1.' });
  await open('/teach?tab=results');
  expect(textsOf('alert')).toEqual([expect.stringContaining('Вставте посилання на таке завдання')]);
  await paste(ADDRESSES.student(SET));
  await namesAre('Аня', 'Коваль', 'Коваль Богдан');
  expect(textsOf('alert')).toEqual([]);
});

test('works that the browser will not store are not called added, and their links stay', async () => {
  STORAGE_FAULTS.full();
  await collectChat();
  expect(textOf(region('Додати роботи'))).toMatch(/не дає зберегти.*не збережено робіт: 3/);
  expect(inbox().value).toBe(CHAT);
});

test('a file that cannot be read, or a student’s progress, stops no other', async () => {
  await open('/teach?tab=results');
  const gone = new File([''], 'зник.txt');
  vi.spyOn(gone, 'arrayBuffer').mockRejectedValue(new DOMException('', 'NotFoundError'));
  const progress = '{"format":"radial-routes-progress","version":1,"records":{"lesson:a":true}}';
  await user.upload(document.querySelector('input[type=file]'), [
    gone,
    new File([progress], 'поступ.json'),
    new File([CHAT, '\nwork2=abc'], 'чат.txt'),
  ]);
  await namesAre('Аня', 'Коваль', 'Коваль Богдан');
  expect(textsOf('listitem', region('Додати роботи'))).toEqual([
    expect.stringMatching(/новішій версії.*Оновити сторінку$/),
    expect.stringMatching(/^Файл «зник.txt»: не прочитано/),
    expect.stringMatching(/^Файл «поступ.json»: це файл поступу студента/),
  ]);
});
