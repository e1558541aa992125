// Browsers as earlier releases left them.
import { screen, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import second from '../fixtures/released/34eb20f.json';
import third from '../fixtures/released/80575ed.json';
import first from '../fixtures/released/e786d60.json';
import { cellsOf, field, link, open, press, reload, restore, tab, textOf, textsOf } from './site';
import { give } from './student';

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
])('%s: a student’s tasks open with their scores', async (_, released) => {
  restore(released.studentLocalStorage);
  for (const [address, shown] of Object.entries(released.shown)) {
    await open(address);
    expect(textsOf('heading'), address).toContainEqual(expect.stringContaining(plain(shown)));
  }
  await open('/practice');
  expect(textOf()).toContain(plain(released.practicePage));
});

test('80575ed: a teacher’s class table opens as it was', async () => {
  restore(third.teacherLocalStorage);
  await open('/teach');
  await press(tab('Результати'));
  await waitFor(() =>
    expect(cellsOf(screen.getAllByRole('table')[0]).map((row) => row.slice(2, 7))).toEqual(
      third.classTable.map((row) => row.slice(2).map(plain)),
    ),
  );
});
