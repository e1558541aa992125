// Browsers as earlier releases left them.
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { decodeAssignment } from '../../src/classroom/assignment';
import second from '../fixtures/released/34eb20f.json';
import third from '../fixtures/released/80575ed.json';
import fourth from '../fixtures/released/9591fb7.json';
import first from '../fixtures/released/e786d60.json';
import { classTable, paste } from './classroom';
import {
  button,
  cellsOf,
  chooseFile,
  field,
  link,
  open,
  press,
  reload,
  restore,
  shows,
  tab,
  textOf,
  textsOf,
} from './site';
import { give } from './student';

const assignmentIn = (address) => decodeAssignment(address.split('=')[1]).assignment;
const plain = (text) => text.replace(/\s+/g, ' ');

test('e786d60: progress and attempts open where they were', async () => {
  restore(first.localStorage);
  await open('/practice');
  expect(textOf()).toMatch(/Пройдено уроків: 1 із \d+\.\s*Розв’язано завдань: 1/);
  await press(link('Продовжити'));
  expect(textOf(screen.getByRole('heading', { level: 2 }))).toBe('Крок 4 із 7');
  await give({ form: 'choice' }, { vertex: '7' });
  await reload();
  expect(field('Вага вершини 1').value).toBe('10');
  await open('/practice?task=1-relief-5-2');
  expect(textsOf('heading')).toContain('4 бали із 4');
});

test.each([
  ['34eb20f', second],
  ['80575ed', third],
  ['9591fb7', fourth],
])('%s: a student’s tasks open with their scores', async (_, released) => {
  restore(released.studentLocalStorage);
  for (const [address, shown] of Object.entries(released.shown)) {
    await open(address);
    expect(textsOf('heading'), address).toContainEqual(expect.stringContaining(plain(shown)));
  }
  await open('/practice');
  expect(textOf()).toContain(plain(released.practicePage));
});

test.each(Object.entries(fourth.halfDone))(
  '9591fb7: %s goes on where it stopped',
  async (address, { place, typed = '' }) => {
    restore(fourth.studentLocalStorage);
    await open(address);
    expect(textOf(screen.getByRole('heading', { level: 2 }))).toBe(plain(place));
    expect(screen.getAllByRole('textbox')[0].value).toBe(typed);
  },
);

test.each([
  ['storage', () => restore(fourth.studentLocalStorage), () => undefined],
  ['a progress file', () => undefined, () => chooseFile('поступ.json', fourth.progressFile)],
])('9591fb7: %s gives the same skills and counts', async (_, before, after) => {
  before();
  await open('/practice');
  await after();
  await shows(plain(fourth.solvedTasks));
  expect(textOf()).toContain(plain(fourth.practicePage));
  const skills = Object.entries(fourth.skills).map((skill) => plain(skill.join(' ')));
  expect(textsOf('link')).toEqual(expect.arrayContaining(skills));
});

test('9591fb7: an assignment knows its student, and shows the same scores', async () => {
  const [{ name, number, scores }] = fourth.students;
  restore(fourth.studentLocalStorage);
  await open(fourth.assignmentLink);
  expect(textsOf('button')).toContain(`Це я: ${name}, № ${number}`);
  await press(button(/^Це я/));
  expect(textsOf('listitem')).toEqual(scores.map((score) => expect.stringContaining(plain(score))));
});

test('9591fb7: a draft fills in the form, and makes the same assignment', async () => {
  const { link: address, title, students } = fourth.draft;
  await open(address);
  expect(field('Назва').value).toBe(title);
  expect(field('Студентів у списку').value).toBe(String(students));
  const { kinds, size, mode, count } = assignmentIn(fourth.assignmentLink);
  await press(button('Створити завдання'));
  expect(assignmentIn(field('Посилання для студентів').value)).toMatchObject({
    kinds,
    size,
    mode,
    count,
  });
});

/** The rows as a release recorded them: a name without the remarks under it. */
const classRows = () =>
  cellsOf(classTable()).map((row, at) => row.with(1, textsOf('button', classTable())[at]));
const tableIs = (rows) =>
  waitFor(() => expect(classRows()).toEqual(rows.map((row) => row.map(plain))));

test.each([
  ['80575ed', third],
  ['9591fb7', fourth],
])('%s: a teacher’s class table opens as it was', async (_, released) => {
  restore(released.teacherLocalStorage);
  await open('/teach');
  await press(tab('Результати'));
  await tableIs(released.classTable);
});

test.each([
  ['storage', () => restore(fourth.teacherLocalStorage), () => undefined],
  ['a teacher’s copy', () => undefined, () => chooseFile('копія.json', fourth.teacherCopyFile)],
])('9591fb7: %s keeps the remarks, and what was merged and removed', async (_, before, after) => {
  before();
  await open('/teach?tab=results');
  await after();
  await tableIs(fourth.classTable);
  const remarks = screen
    .getAllByRole('rowheader')
    .map((cell) => [...cell.querySelectorAll('small')].map((remark) => textOf(remark)));
  // That release numbered the tries as they were added, and kept no dates.
  const undated = (remark) =>
    plain(remark).replace(/спроба \d із 2/, 'одна з 2 спроб (порядок невідомий)');
  expect(remarks).toEqual(fourth.classTableRemarks.map((row) => row.map(undated)));
  expect(textsOf('heading')).toContain(plain(fourth.handedIn));
  expect(textOf()).toContain('Вилучені роботи: 1');
});

test('9591fb7: pasted hand-ins make the same rows', async () => {
  const { assignmentLink, students } = fourth;
  await open('/teach?tab=results');
  await paste([assignmentLink, ...students.map(({ handInLink }) => handInLink)].join('\n'));
  const rows = students.map(({ row }) => row.map(plain));
  await waitFor(() => expect(classRows().sort()).toEqual(rows.sort()));
});
