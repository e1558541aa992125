// What the teacher's page says and keeps after works are added.
import { screen, waitFor } from '@testing-library/react';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ADDRESSES } from '../../src/classroom/assignment';
import { handIn, SET } from '../classroom/sample';
import samples from '../fixtures/hand-ins/expected.json';
import { classTable, paste } from './classroom';
import {
  button,
  cellsOf,
  chooseFile,
  field,
  fill,
  open,
  press,
  region,
  reload,
  restore,
  savedText,
  shows,
  tab,
  textOf,
  textsOf,
} from './site';

const WORKS = [handIn(1, 'Аня'), handIn(2, 'Коваль', true), handIn(2, 'Коваль Богдан')];
const CHAT = [ADDRESSES.student(SET), ...WORKS].join('\n');

const isMain = (name) => button(name).className.includes('primary');
const letter = (time, text) => `Date: 12 Oct 2026 ${time} +0300\nMIME-Version: 1.0\n\n${text}\n`;
const rowsAre = (count) => waitFor(() => expect(cellsOf(classTable())).toHaveLength(count));

async function collectChat() {
  await open('/teach?tab=results');
  await paste(CHAT);
  await rowsAre(3);
}

async function decide(name, action) {
  await press(button(name));
  await press(button(action));
}

/** Storage with room for so many works. */
function limitWorks(most) {
  const real = localStorage;
  const works = () => Object.keys(real).filter((key) => key.includes(':work:'));
  function setItem(key, text) {
    if (key.includes(':work:') && !works().includes(key) && works().length >= most) {
      throw new DOMException('Refused', 'QuotaExceededError');
    }
    real.setItem(key, text);
  }
  const get = (_, name) => (name === 'setItem' ? setItem : real[name]);
  vi.stubGlobal('localStorage', new Proxy(real, { get }));
  return () => vi.stubGlobal('localStorage', real);
}

test.each(samples)('$file shows what it must', async ({ file, assignment, students, must }) => {
  await open('/teach?tab=results');
  if (assignment) await paste(assignment);
  await chooseFile(file, readFileSync(`test/fixtures/hand-ins/${file}`));
  await shows('Здано робіт');
  const own = students.filter((student) => student.in === students[0].in);
  expect(textsOf('heading', region('Таблиця групи'))).toEqual([
    expect.stringMatching(`^Здано робіт: ${own.length}${must.of ? ` із ${must.of}$` : '\\b'}`),
  ]);
  expect(textsOf('listitem', region('Додати роботи'))).toHaveLength(must.reports ? 1 : 0);
  const csv = (await savedText('Зберегти для Excel')).split('\n');
  const marked = csv.filter((row) => /різні люди|спроб/.test(row)).map((row) => row.split(';')[1]);
  expect(new Set(marked)).toEqual(
    new Set([must.csvMarks ?? [], must.csvOnceOrMarked ?? []].flat()),
  );
});

test('works that had no room are stored when they are added again', async () => {
  const makeRoom = limitWorks(1);
  await collectChat();
  await shows('Додано робіт: 1. Перевірено, але не збережено робіт: 2.');
  await paste(CHAT);
  await shows(/уже були в таблиці: 1\..*не збережено робіт: 2/);
  makeRoom();
  await paste(CHAT);
  await shows(/уже були в таблиці: 1\..*Додано робіт: 2/);
  expect(textOf()).not.toContain('не дає зберегти');
  await reload();
  await rowsAre(3);
});

test('the room of a removed assignment goes to works that had none', async () => {
  const other = { ...SET, title: 'Торік' };
  limitWorks(3);
  await open('/teach?tab=results');
  await paste(`${ADDRESSES.student(other)} ${handIn(1, 'Віра', false, other)}`);
  await paste(CHAT);
  await shows('не збережено робіт: 1');
  await paste(ADDRESSES.student(other));
  await press(tab('Завдання'));
  await press(button('Вилучити завдання'));
  await open('/teach?tab=results');
  await rowsAre(3);
});

test('an intake ends with saving a copy, and the page counts the works that are in none', async () => {
  await collectChat();
  expect([isMain('Зберегти копію'), isMain('Додати роботи')]).toEqual([true, false]);
  expect(await savedText('Зберегти копію')).toContain(WORKS[2]);
  expect([isMain('Зберегти копію'), isMain('Додати роботи')]).toEqual([false, true]);
  await shows('Усі роботи є у збереженій копії');
  await paste(`${CHAT} ${handIn(3, 'Віра')}`);
  await shows('Робіт без копії: 1.');
  await reload();
  await shows('Робіт, яких ще немає в жодній копії: 1.');
});

test('a browser that has promised to keep the works asks for no copy', async () => {
  const storage = { persist: async () => true };
  Object.defineProperty(navigator, 'storage', { value: storage, configurable: true });
  onTestFinished(() => void delete navigator.storage);
  await collectChat();
  expect(screen.queryByRole('button', { name: 'Зберегти копію' })).toBeNull();
});

test('a newer copy brings its decisions and its class, and an older one undoes neither', async () => {
  await collectChat();
  await decide('Коваль', 'Вилучити роботу з таблиці');
  const older = await savedText('Зберегти копію завдання');
  const device = { ...localStorage };
  await press(button('Повернути'));
  await decide('Аня', 'Вилучити роботу з таблиці');
  await decide('Коваль Богдан', 'Це та сама людина, що й Коваль');
  await press(tab('Завдання'));
  await fill(field('Студентів у списку'), '3');
  await press(button('Змінити'));
  await press(tab('Результати'));
  await rowsAre(2);
  const table = cellsOf(classTable());
  const newer = await savedText('Зберегти копію завдання');

  localStorage.clear();
  restore(device);
  await open('/teach?tab=results');
  await chooseFile('нова.json', newer);
  await shows(/списку: 3, як у копії \(було 4\).*повернуто чи об’єднано: 3.*Здано робіт: 1 із 3/);
  await chooseFile('стара.json', older);
  await shows(/У копії їх 4.*залишено ваше рішення.*: 3.*Здано робіт: 1 із 3/);
  expect(cellsOf(classTable())).toEqual(table);
});

test('letters’ dates put the tries in order, even those that were added before', async () => {
  const [first, retake] = [handIn(1, 'Аня', true), handIn(1, 'Аня')];
  const remarks = () => cellsOf(classTable()).map(([, cell, points]) => `${cell} ${points}`);
  await open('/teach?tab=results');
  await paste([ADDRESSES.student(SET), retake, first].join('\n'));
  await shows('порядок невідомий');
  expect(textOf()).not.toContain('спроба 1');
  await paste(letter('15:00', retake) + letter('14:00', first));
  await shows('спроба 1');
  expect(remarks()).toEqual([
    expect.stringMatching(/спроба 1 із 2, зарахована.*6 із 7/),
    expect.stringMatching(/спроба 2 із 2, не зарахована.*7 із 7/),
  ]);
});

test('a merge outlasts the work that it was made on, and can still be undone', async () => {
  await collectChat();
  await paste(handIn(2, 'Богдан Коваль', true));
  await shows('Здано робіт: 3Середній');
  expect(textOf()).toContain('під якими є роботи: 2 із 4. Немає робіт: № 3, 4.');
  await decide('Коваль Богдан', 'Це та сама людина, що й Коваль');
  await decide('Коваль Богдан', 'Вилучити роботу з таблиці');
  await shows('Здано робіт: 2 із 4');
  await decide('Коваль', 'Скасувати об’єднання');
  await shows('Здано робіт: 3');
});

test('a paste does not wait for the detector of encodings, even for an attachment', async () => {
  vi.doMock('../../src/formats/text', () => Promise.reject(new Error('Not fetched')));
  onTestFinished(() => vi.doUnmock('../../src/formats/text'));
  await open('/teach?tab=results');
  const head = 'Content-Type: application/octet-stream\nContent-Transfer-Encoding: base64';
  await paste(`${head}\n\n${Buffer.from(CHAT).toString('base64')}`);
  await rowsAre(3);
});
