import { screen, within } from '@testing-library/react';
import { expect, test } from 'vitest';
import { decodeNotebook } from '../../src/formats/notebookLink';
import { setupOf } from '../../src/networks/ready/examples';
import { pose } from '../../src/practice/checks/check';
import { MISTAKES } from '../../src/practice/mistakes';
import { button, link, open, press, textOf } from './site';
import { solve, turnsOf } from './student';

const LESSON = '/lessons/example/';
const BOOK = setupOf('book', false);

/** The current check, on the network that the address has now. */
function turnNow() {
  const net = new URLSearchParams(location.search).get('net');
  return pose(net ? decodeNotebook(net, BOOK.network) : BOOK, { ask: 'choose', step: 5 }).turn;
}

const card = () => within(document.getElementById('check-next-vertex'));
const choose = (vertex) => press(button(`Вершина ${vertex}`, card()));
const chooseRightly = () => choose(turnNow().solution.vertex);
const chooseChecked = () => choose(turnNow().table.find(({ checked }) => checked).vertex);

test('a lesson is finished by its last check, and not before', async () => {
  const isFinished = () => localStorage.getItem('radial-routes:1:lesson:lessons/example') !== null;
  await open(LESSON);
  const [first] = screen.getAllByRole('button', { name: 'Неправильно' });
  await press(first);
  for (const option of screen.getAllByRole('button', { name: 'Правильно' })) {
    await press(option);
    expect(isFinished()).toBe(false);
    expect(textOf()).not.toContain('Урок пройдено');
  }
  await chooseRightly();
  expect(isFinished()).toBe(true);
  await press(first);
  const count = screen.getAllByRole('group', { name: /^Вправа \d/ }).length;
  expect(textOf()).toContain(
    `Урок пройдено. Виконано вправ: ${count} із ${count}, з першої спроби — ${count - 1}.`,
  );
  await open('/practice');
  expect(textOf()).toContain('Пройдено уроків: 1 із');
});

test('a mistake in a check joins the advice, until a first try on other numbers', async () => {
  const { name } = MISTAKES['already-checked'];
  await open(LESSON);
  await chooseChecked();
  await chooseRightly();

  await open('/practice');
  expect(textOf()).toContain(`${name} — 1 раз.`);
  expect(textOf()).toContain(`Будьте уважні, раніше траплялося таке: ${name}.`);
  const back = link('Повторити вправу з іншими числами').getAttribute('href');
  expect(back).toBe(`${LESSON}#check-next-vertex`);

  await open(back);
  await press(button('Інші числа', card()));
  await chooseRightly();
  await open('/practice');
  expect(textOf()).not.toContain(name);
});

test.each([
  ['relief', 'Далі: урок 3', /\/lessons\/routes\/$/],
  ['unit-weights', 'Далі: репетиція контрольної', /task=2-rehearsal-8-1&mode=test$/],
])('the task of lesson "%s" leads on along the course', async (name, onward, address) => {
  await open(`/lessons/${name}/`);
  await open(link('Розв’язати завдання').href);
  expect(link('До уроку').getAttribute('href')).toBe(`/lessons/${name}/#recap`);
  await solve(turnsOf(new URLSearchParams(location.search).get('task')));
  expect(link(onward).href).toMatch(address);
});
